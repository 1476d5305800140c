import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  luminance,
  mount,
  numberAt,
  outlineAt,
  playing,
  rgba,
  seek,
  styleAt,
} from '../support/helpers.js';

const BLUE = 'background: rgb(25, 118, 210); color: white';
const ICON = '<svg width="24" height="24" viewBox="0 0 24 24"><path d="M4 4h16v16H4z"/></svg>';

const hasRing = (element) => outlineAt(300, element)[1] === 'solid';
const isTinted = (element) => `${backgroundAt(300, element)}` !== `${backgroundAt(0, element)}`;

const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

describe('a strongly coloured surface', () => {
  const surfaces = {
    'a button': `<flash-on><button id="it" style="border: 0; ${BLUE}">Save</button></flash-on>`,
    'text on a bar': `<p style="padding: 9px; ${BLUE}"><flash-on id="it">Saved</flash-on></p>`,
    'text on a gradient':
      '<p style="padding: 9px; background: linear-gradient(90deg, navy, teal)"><flash-on id="it">Saved</flash-on></p>',
  };
  for (const [name, html] of Object.entries(surfaces)) {
    it(`keeps its colour and gets a ring: ${name}`, async () => {
      const { $ } = await playing(html);
      expect([isTinted($('#it')), outlineAt(300, $('#it'))]).to.eql([false, AMBER_RING]);
    });
  }

  it("takes a colour of the page's choosing", async () => {
    const { $ } = await playing(
      `<flash-on style="--flash-color: red"><b style="${BLUE}">Save</b></flash-on>`,
    );
    expect([backgroundAt(300, $('b')), hasRing($('b'))]).to.eql([[255, 0, 0, 255], false]);
  });

  const badge = `<b style="${BLUE}">Paid</b>`;
  for (const html of [
    `<div id="it" style="background: white">Order ${badge}</div>`,
    `<p id="it">Order</p>${badge}`,
  ]) {
    it(`is left alone in ${html}`, async () => {
      const { $ } = await playing(`<flash-on>${html}</flash-on>`);
      expect([isTinted($('#it')), hasRing($('#it'))]).to.eql([true, false]);
      expect(document.getAnimations()).to.have.length(1);
    });
  }

  it('gets its ring where it is one of several targets', async () => {
    const { $ } = await playing(`<p>Order</p>${badge}<flash-on target="p, b"></flash-on>`);
    expect([isTinted($('p')), hasRing($('b'))]).to.eql([true, true]);
  });
});

it('tints a striped row within a table', async () => {
  const { $ } = await playing(`<flash-on><table style="background: white">
    <tr id="it" style="background: #eee"><td>a<tr><td>b</table></flash-on>`);
  expect([isTinted($('table')), isTinted($('#it'))]).to.eql([true, true]);
});

describe('a picture in a frame', () => {
  const frames = [
    ['overflow: hidden; border-radius: 50%', 40, '50%', '0px'],
    ['overflow: hidden; border-radius: 50%', 90, '50%', '0px'],
    ['clip-path: circle()', 40, '50%', '-3px'],
    ['overflow: hidden', 90, '0px', '0px'],
  ];
  for (const [clip, width, radius, offset] of frames) {
    it(`has a ring in the shape of ${clip}, if it is ${width}px wide`, async () => {
      const { $ } = await playing(`<div style="width: 40px; height: 40px; ${clip}">
        <flash-on><canvas width="${width}" height="40"></canvas></flash-on></div>`);
      expect([outlineAt(300, $('div')), hasRing($('canvas'))]).to.eql([AMBER_RING, false]);
      const { borderRadius, outlineOffset } = getComputedStyle($('div'));
      expect([borderRadius, outlineOffset]).to.eql([radius, offset]);
    });
  }
});

describe('an icon', () => {
  const icons = [
    [ICON, 'svg'],
    [`<button>${ICON}</button>`, 'svg'],
    [
      `<button style="border: 0; background: none; padding: 8px; border-radius: 50%">${ICON}</button>`,
      'button',
    ],
    ['<style>i::before { content: "\\f101" }</style><i></i>', 'i'],
  ];
  for (const [html, selector] of icons) {
    it(`has a round tint and no frame: ${html}`, async () => {
      const { $ } = await playing(`<flash-on>${html}</flash-on>`);
      const round = $(selector);
      expect([isTinted(round), hasRing(round), styleAt(300, round, 'border-radius')]).to.eql([
        true,
        false,
        '50%',
      ]);
      expect(document.getAnimations()).to.have.length(1);
    });
  }
});

describe('text', () => {
  const pairs = ['#605dff', '#808080', '#555555', '#dddddd', '#cc0000'].flatMap((color) =>
    ['#22283b', '#000000', '#ffffff', '#6c757d'].map((page) => [color, page]),
  );
  for (const [color, page] of pairs) {
    it(`of ${color} on ${page} stays readable, and the play shows`, async () => {
      const { el } = await playing(
        `<p style="padding: 9px; background: ${page}; color: ${color}"><flash-on>x</flash-on></p>`,
      );
      const tinted = rgba(styleAt(300, el, 'background-color'), page);
      const least = Math.min(3, 0.75 * contrast(rgba(color), rgba(page)));
      expect(contrast(rgba(color), tinted)).to.be.at.least(least - 0.02);
      const change = Math.max(...tinted.map((level, i) => Math.abs(level - rgba(page)[i])));
      expect(change >= 23).to.equal(!hasRing(el));
    });
  }

  it('in a row has one strength of tint', async () => {
    const { root } = await playing(`<table style="background: #181818; color: white"><tr><td>a
      <td style="color: #808080">b<td><flash-on target="closest tr"></flash-on>c</table>`);
    const alphas = [...root.querySelectorAll('td')].map((td) => backgroundAt(300, td)[3]);
    expect(new Set(alphas).size).to.equal(1);
    expect(alphas[0]).to.be.within(20, 90);
  });

  for (const effect of ['fade', 'scale', 'blur', 'shake', 'highlight']) {
    it(`that is cut out of a gradient gets a ring for ${effect}, and stays whole`, async () => {
      const { el } = await playing(`<h1 style="background: linear-gradient(90deg, gray, black) text;
        color: transparent">Sales <flash-on effect="${effect}">42</flash-on></h1>`);
      expect([hasRing(el), backgroundAt(300, el)]).to.eql([true, TRANSPARENT]);
      const { opacity, scale, filter, position } = getComputedStyle(el);
      expect([opacity, scale, filter, position]).to.eql(['1', 'none', 'none', 'static']);
    });
  }
});

describe('a colour that depends on the element', () => {
  for (const color of [
    'color-mix(in srgb, currentColor 20%, transparent)',
    'light-dark(#0003, #fff3)',
  ]) {
    for (const content of ['x', '<b>x</b>']) {
      it(`is resolved there: ${color} on ${content}`, async () => {
        const { el } =
          await playing(`<p style="color-scheme: dark; background: black; color: white">
          <flash-on style="--flash-color: ${color}">${content}</flash-on></p>`);
        const part = el.firstElementChild ?? el;
        expect([backgroundAt(300, part), hasRing(part)]).to.eql([[255, 255, 255, 51], false]);
      });
    }
  }
});

describe('movement', () => {
  const DIALOG =
    'position: fixed; top: 50%; left: 50%; width: 200px; transform: translate(-50%, -50%)';
  for (const attributes of ['effect="scale"', 'peak="rotate: 10deg"', 'peak="scale: 1.5 1.1"']) {
    for (const origin of ['center', '0 0']) {
      it(`${attributes} keeps the centre of a dialog with its origin at ${origin}`, async () => {
        const { $ } = await playing(
          `<flash-on ${attributes}><div style="${DIALOG}; transform-origin: ${origin}">x</div></flash-on>`,
        );
        const [rest, peak] = [0, 300].map((ms) => (seek(ms), $('div').getBoundingClientRect()));
        expect(peak.height).to.be.above(rest.height + 1);
        expect(peak.x + peak.width / 2).to.be.closeTo(rest.x + rest.width / 2, 0.5);
        expect(peak.y + peak.height / 2).to.be.closeTo(rest.y + rest.height / 2, 0.5);
      });
    }
  }

  it('gives way to highlight on a heading as wide as the page', async () => {
    const { $ } = await playing('<flash-on effect="scale"><h1>Sales</h1></flash-on>');
    expect([styleAt(300, $('h1'), 'scale'), isTinted($('h1'))]).to.eql(['none', true]);
  });

  it("obeys the page's own factor", async () => {
    const { $ } = await playing(
      '<flash-on effect="scale" style="--flash-scale: 1.5"><h1>Sales</h1></flash-on>',
    );
    expect(numberAt(300, $('h1'), 'scale')).to.equal(1.5);
  });

  for (const effect of ['scale', 'shake']) {
    for (const easing of ['linear', 'spring']) {
      for (const padding of [0, 5]) {
        it(`${effect} with ${easing} stays within ${padding}px of padding`, async () => {
          const { el, $ } =
            await mount(`<div style="width: 100px; overflow: auto; padding: ${padding}px">
            <flash-on effect="${effect}" easing="${easing}"><p>x</p></flash-on></div>`);
          const [outer, rest] = [$('div'), $('p')].map((each) => each.getBoundingClientRect());
          el.play();
          let reach = 0;
          for (let ms = 0; ms < 600; ms += 10) {
            seek(ms);
            const { left, right } = $('p').getBoundingClientRect();
            expect([left > outer.left - 0.1, right < outer.right + 0.1]).to.eql([true, true]);
            reach = Math.max(reach, right - rest.right);
          }
          expect([reach > 4, isTinted($('p'))]).to.eql([padding > 0, padding === 0]);
        });
      }
    }
  }
});
