import { expect } from '@open-wc/testing';
import { mount, numberAt, painted, playing, styleAt } from '../support/helpers.js';

const ICON = 'width="16" height="16"><rect width="16" height="16"/></svg>';
const PLACED = 'position: absolute; left: 4px; top: 4px';
const icon = (style) => `<svg style="${style}" ${ICON}`;
const field = (effect, style = 'background: #fff') =>
  `<flash-on effect="${effect}" style="grid-area: 1/1"><input style="width: 150px; height: 24px; ${style}"></flash-on>`;
const group = (html, style = '') =>
  `<div style="position: relative; margin: 50px; ${style}">${html}</div>`;

const isMoved = (input) =>
  ['translate', 'scale', 'filter'].some((name) => styleAt(300, input, name) !== 'none') ||
  numberAt(300, input, 'opacity') < 1;

describe('what lies on top of a field stays there, and highlight stands in', () => {
  const pages = {
    'an icon before it': (effect) => group(icon(PLACED) + field(effect)),
    'an icon in a wrapper': (effect) => group(`<span>${icon(PLACED)}</span>${field(effect)}`),
    'an icon further out': (effect) => group(`${icon(PLACED)}<div>${field(effect)}</div>`),
    'a label': (effect) => group(`<label style="${PLACED}">$</label>${field(effect)}`),
    'an icon after it in a grid': (effect) =>
      group(field(effect) + icon('grid-area: 1/1; margin: 4px'), 'display: grid'),
    'an icon pulled back over it': (effect) => group(field(effect) + icon('margin-left: -30px')),
    'a ::before': (effect) =>
      `<style>.search::before { content: '?'; ${PLACED} }</style>${group(field(effect)).replace('<div', '<div class="search"')}`,
  };
  for (const [name, page] of Object.entries(pages)) {
    for (const effect of ['shake', 'scale', 'blur', 'fade']) {
      it(`${name}, under ${effect}`, async () => {
        const { $, el } = await mount(page(effect));
        const { x, y } = ($('svg, label') ?? $('input')).getBoundingClientRect();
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
  const pages = {
    'under an icon with a z-index': group(icon(`${PLACED}; z-index: 1`) + field('shake')),
    'under a positioned icon after it': group(field('shake') + icon(PLACED)),
    'beside an icon': group(icon('position: absolute; left: -20px') + field('shake')),
    'under an icon that is hidden': group(icon(`${PLACED}; visibility: hidden`) + field('shake')),
    'under an empty link': group(`<a style="position: absolute; inset: 0"></a>${field('shake')}`),
    'if it is clear': group(icon(PLACED) + field('shake', 'background: none')),
    'if it was on top already': group(icon(PLACED) + field('shake', 'position: relative')),
    'beside a button that shares its border': group(
      `${field('shake')}<button style="margin-left: -1px">Go</button>`,
    ),
  };
  for (const [name, html] of Object.entries(pages)) {
    it(name, async () => {
      const { $ } = await playing(html);
      expect(numberAt(300, $('input'), 'translate')).to.equal(6);
    });
  }

  it('together with its icon, if the tag wraps both', async () => {
    const { $ } = await playing(
      `<flash-on effect="shake">${group(`${icon(PLACED)}<input style="background: #fff">`)}</flash-on>`,
    );
    expect(numberAt(300, $('flash-on div'), 'translate')).to.equal(6);
  });
});
