import { expect } from '@open-wc/testing';
import { mount, numberAt, painted, playing, styleAt } from '../support/helpers.js';

const ICON = 'width="16" height="16"><rect width="16" height="16"/></svg>';
const PLACED = 'position: absolute; left: 4px; top: 4px';
const icon = (style) => `<svg style="${style}" ${ICON}`;
const field = (effect, style = 'background: #fff') =>
  `<flash-on effect="${effect}" style="grid-area: 1/1"><input style="width: 150px; height: 24px; ${style}"></flash-on>`;
const group = (html, style = '') =>
  `<div style="position: relative; margin: 50px; ${style}">${html}</div>`;

const withBefore = (css, html) =>
  `<style>.search::before { content: '?'; ${css} }</style>${group(html).replace('<div', '<div class="search"')}`;

customElements.define(
  'shadow-icon',
  class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = icon('display: block');
    }
  },
);

const isMoved = (input) =>
  ['translate', 'scale', 'filter'].some((name) => styleAt(300, input, name) !== 'none') ||
  numberAt(300, input, 'opacity') < 1;

describe('what lies on top of a field stays there, and highlight stands in', () => {
  const pages = {
    'an icon before it': (effect) => group(icon(PLACED) + field(effect)),
    'an icon in a wrapper': (effect) => group(`<span>${icon(PLACED)}</span>${field(effect)}`),
    'an icon further out': (effect) => group(`${icon(PLACED)}<div>${field(effect)}</div>`),
    'a label': (effect) => group(`<label style="${PLACED}">$</label>${field(effect)}`),
    'an icon in a placed wrapper that is taller': (effect) =>
      group(`<div style="${PLACED}; height: 60px">${icon('')}</div>${field(effect)}`),
    'an icon in its own shadow root': (effect) =>
      group(`<shadow-icon style="${PLACED}"></shadow-icon>${field(effect)}`),
    'a glyph of an icon font': (effect) =>
      `<style>i::before { content: '?' }</style>${group(`<i style="${PLACED}"></i>${field(effect)}`)}`,
    'a ::before': (effect) => withBefore(PLACED, field(effect)),
    'a ::before that is a background': (effect) =>
      withBefore(
        `${PLACED}; content: ''; width: 16px; height: 16px; background: gray`,
        field(effect),
      ),
    'a ::before that a transform centres': (effect) =>
      withBefore(`${PLACED}; top: 50%; height: 24px; transform: translateY(-50%)`, field(effect)),
    'a ::before that translate centres': (effect) =>
      withBefore(`${PLACED}; top: 50%; height: 24px; translate: 0 -50%`, field(effect)),
    'a ::before that a margin centres': (effect) =>
      withBefore(`${PLACED}; top: 50%; height: 24px; margin-top: -12px`, field(effect)),
    'a ::before that an automatic margin centres': (effect) =>
      withBefore(`${PLACED}; top: 0; bottom: 0; height: 24px; margin: auto 0`, field(effect)),
  };
  for (const [name, page] of Object.entries(pages)) {
    for (const effect of ['shake', 'scale', 'blur', 'fade']) {
      it(`${name}, under ${effect}`, async () => {
        const { $, el } = await mount(page(effect));
        const { x, y } = ($('svg, label, shadow-icon, i') ?? $('input')).getBoundingClientRect();
        const onTop = () => document.elementFromPoint(x + 6, y + 8);
        const atRest = onTop();
        el.play();
        expect([isMoved($('input')), onTop() === atRest]).to.eql([false, true]);
        expect($('input').getAnimations()).to.have.length(1);
      });
    }
  }

  it('also among twenty', async () => {
    const { root } = await mount(group(icon(PLACED) + field('shake'), 'margin: 0 20px').repeat(20));
    for (const el of root.querySelectorAll('flash-on')) el.play();
    await painted();
    const input = root.querySelector('input');
    expect([isMoved(input), input.getAnimations().length]).to.eql([false, 1]);
  });
});

describe('a field still shakes', () => {
  const list = (line) =>
    `<div class="list" style="height: 90px; overflow: auto">${line.repeat(9)}</div>`;
  const MESSAGE = '<div style="position: relative; width: 60px; height: 20px">Hello</div>';
  const pages = {
    'under an icon with a z-index': group(icon(`${PLACED}; z-index: 1`) + field('shake')),
    'under a positioned icon after it': group(field('shake') + icon(PLACED)),
    'beside an icon': group(icon('position: absolute; left: -20px') + field('shake')),
    'under an icon that is hidden': group(icon(`${PLACED}; visibility: hidden`) + field('shake')),
    'under an empty link': group(`<a style="position: absolute; inset: 0"></a>${field('shake')}`),
    'under a label for screen readers': group(
      `<label style="${PLACED}; width: 1px; height: 1px; overflow: hidden">Name</label>${field('shake')}`,
    ),
    'under a small element that draws nothing': group(
      `<span style="${PLACED}; width: 16px; height: 16px"></span>${field('shake')}`,
    ),
    'under an icon that is faded out': group(icon(`${PLACED}; opacity: 0`) + field('shake')),
    'under a ::before with a z-index': withBefore(`${PLACED}; z-index: 1`, field('shake')),
    'under a ::before that is hidden': withBefore(`${PLACED}; display: none`, field('shake')),
    'under a ::before that draws nothing': withBefore(
      `${PLACED}; content: ''; width: 16px; height: 16px`,
      field('shake'),
    ),
    'under a ::before that translate lifts off it': withBefore(
      `${PLACED}; translate: 0 -30px`,
      field('shake'),
    ),
    'beside a ::before that a margin moves off it': withBefore(
      `${PLACED}; margin-left: -30px`,
      field('shake'),
    ),
    'above a scrolled list': group(`<div>${field('shake')}</div>${list(`<div>${icon('')}</div>`)}`),
    'under a chat list': group(list(MESSAGE) + field('shake')),
    'under a list whose first line has overflowed': group(
      list(MESSAGE.replace('relative', 'relative; top: 94px')) + field('shake'),
    ),
    'after an empty layer for toasts': group(
      `<div style="position: fixed; inset: 0; pointer-events: none"><div></div></div>${field('shake')}`,
    ),
    'if it is clear': group(icon(PLACED) + field('shake', 'background: none')),
    'if it was on top already': group(icon(PLACED) + field('shake', 'position: relative')),
    'beside a button that shares its border': group(
      `${field('shake')}<button style="margin-left: -1px">Go</button>`,
    ),
  };
  for (const [name, html] of Object.entries(pages)) {
    it(name, async () => {
      const { $, el } = await mount(html);
      if (name.includes('scrolled')) $('.list').scrollTop = 25;
      el.play();
      expect(numberAt(300, $('input'), 'translate')).to.equal(6);
    });
  }

  it('as does a button under a details that has been closed', async () => {
    const { $, el } = await mount(
      group(`<details open><summary>More</summary>${MESSAGE}</details>
      <flash-on effect="shake"><button style="width: 150px; height: 30px">Save</button></flash-on>`),
    );
    // Its content keeps the place that it had, where the button now is.
    $('details').open = false;
    await painted();
    el.play();
    expect(numberAt(300, $('button'), 'translate')).to.equal(6);
  });

  it('together with its icon, if the tag wraps both', async () => {
    const { $ } = await playing(
      `<flash-on effect="shake">${group(`${icon(PLACED)}<input style="background: #fff">`)}</flash-on>`,
    );
    expect(numberAt(300, $('flash-on div'), 'translate')).to.equal(6);
  });
});
