import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  mount,
  numberAt,
  outlineAt,
  playing,
  seek,
  styleAt,
} from '../support/helpers.js';

describe('room in a box that is drawn at another size', () => {
  for (const size of ['zoom: .8', 'zoom: 1.5', 'transform: scale(.5)']) {
    for (const gap of [0, 4]) {
      it(`keeps a shake inside: ${size}, ${gap}px from the edge`, async () => {
        const { $ } =
          await playing(`<div style="${size}; width: 200px; overflow: auto; text-align: right">
          <flash-on effect="shake" duration="1s"><button style="margin: 0 ${gap}px">Go</button></flash-on></div>`);
        for (let ms = 0; ms <= 500; ms += 50) {
          seek(ms);
          expect($('button').getBoundingClientRect().right).to.be.at.most(
            $('div').getBoundingClientRect().right + 0.1,
          );
        }
      });
    }
  }
});

describe('a ring on what escapes a round clip', () => {
  const CONTENT = '<flash-on effect="ring"><button>Go</button></flash-on>';
  const escapes = {
    'a modal dialog': [`<dialog>${CONTENT}</dialog>`, ($) => $('dialog').showModal()],
    'a popover': [`<p popover style="padding: 9px">${CONTENT}</p>`, ($) => $('p').showPopover()],
    'a fixed box': [`<p style="position: fixed; top: 99px; left: 99px">${CONTENT}</p>`],
  };
  for (const [name, [html, open]] of Object.entries(escapes)) {
    it(`is on the content of ${name}`, async () => {
      const { el, $ } =
        await mount(`<div style="position: absolute; inset: 0; margin: auto; width: 9px; height: 9px;
        overflow: hidden; border-radius: 50%">${html}</div>`);
      open?.($);
      el.play();
      expect(outlineAt(300, $('button'))).to.eql(AMBER_RING);
      expect([getComputedStyle($('button')).outlineOffset, $('div').getAnimations()]).to.eql([
        '0px',
        [],
      ]);
    });
  }
});

const INSIDE = '-3px';
const OUTSIDE = '0px';

/** Where the ring lies, once it is known to be there. */
function ringOffsetOf(element) {
  expect(outlineAt(300, element)).to.eql(AMBER_RING);
  return styleAt(300, element, 'outline-offset');
}

describe('content-visibility', () => {
  const blueRow = (style, effect) => `<div style="margin: 50px; width: 200px; ${style}">
    <flash-on effect="${effect}"><p style="margin: 0; background: blue; color: white">42</p></flash-on></div>`;

  for (const style of ['content-visibility: auto', 'contain: paint']) {
    it(`has a blue row ringed inside, under ${style}`, async () => {
      const { $ } = await playing(blueRow(style, 'highlight'));
      expect(ringOffsetOf($('p'))).to.equal(INSIDE);
    });

    it(`keeps a row from growing past the edge, under ${style}`, async () => {
      const { $ } = await playing(blueRow(style, 'scale'));
      expect([styleAt(300, $('p'), 'scale'), ringOffsetOf($('p'))]).to.eql(['none', INSIDE]);
    });
  }

  const BUTTON = '<flash-on effect="ring scale"><button>Go</button></flash-on>';

  it('also clips what is positioned in it', async () => {
    const { $ } = await playing(`<div style="margin: 50px; height: 50px; content-visibility: auto">
      ${BUTTON.replace('<button', '<button style="position: absolute"')}</div>`);
    expect(ringOffsetOf($('button'))).to.equal(INSIDE);
  });

  const unclipped = {
    'an inline element': `<span style="content-visibility: auto">${BUTTON}</span>`,
    'an element with no box': `<div style="content-visibility: auto; display: contents">${BUTTON}</div>`,
    'a row of a table': `<table><tr style="content-visibility: auto"><td style="padding: 0">${BUTTON}</table>`,
  };
  for (const [name, html] of Object.entries(unclipped)) {
    it(`does not apply to ${name}`, async () => {
      const { $ } = await playing(`<div style="margin: 50px">${html}</div>`);
      expect([ringOffsetOf($('button')), numberAt(300, $('button'), 'scale')]).to.eql([
        OUTSIDE,
        1.2,
      ]);
    });
  }
});

describe('a ring on the last thing in a scrolling dialog', () => {
  async function ringOffsetIn(content, paddingBottom) {
    const { el, $ } =
      await mount(`<dialog style="height: 99px; overflow: auto; padding: 16px 16px ${paddingBottom}">
      <div style="height: 200px"></div><flash-on effect="ring" style="display: grid">${content}</flash-on></dialog>`);
    $('dialog').showModal();
    $('dialog').scrollTop = 999;
    el.play();
    return ringOffsetOf(el.firstElementChild ?? el);
  }

  const contents = {
    'an input': ['<input>', INSIDE],
    'an input with a thin border': ['<input style="border: 1px solid; padding: 2px">', INSIDE],
    'an input whose text touches its thin border': [
      '<input value="Tea" style="border: 1px solid; padding: 0">',
      OUTSIDE,
    ],
    'a select': ['<select><option>Tea</select>', INSIDE],
    'a select with no border': ['<select style="padding: 0; border: 0"></select>', OUTSIDE],
    'a restyled select with no padding': [
      '<select style="appearance: none; padding: 0; border: 1px solid"></select>',
      OUTSIDE,
    ],
    'an input with padding on one side': ['<input style="padding: 0 0 0 9px; border: 0">', OUTSIDE],
    'a textarea': ['<textarea></textarea>', INSIDE],
    'an input with padding and no border': ['<input style="padding: 9px; border: 0">', INSIDE],
    'an input whose border would hide it': ['<input style="border: 3px solid">', OUTSIDE],
    'a button': ['<button>Go</button>', OUTSIDE],
    'an input with no frame': ['<input value="Tea" style="padding: 0; border: 0">', OUTSIDE],
    'a checkbox': ['<input type="checkbox" style="margin: 0; outline-offset: 0">', OUTSIDE],
    'a padded box whose child would hide it': [
      `<div style="position: relative; padding: 9px; background: gray">Tea
        <div style="position: absolute; inset: 0; background: gray"></div></div>`,
      OUTSIDE,
    ],
    'text in a thin frame': ['<div style="border: 1px solid">Tea</div>', OUTSIDE],
    'a quotation': ['<div style="border-left: 4px solid; padding-left: 8px">Tea</div>', OUTSIDE],
    'bare text': ['Total', OUTSIDE],
    'text in an element': ['<div>Total</div>', OUTSIDE],
    'text with padding at its sides only': ['<div style="padding: 0 9px">Total</div>', OUTSIDE],
  };
  for (const [name, [content, offset]] of Object.entries(contents)) {
    it(`is ${offset === INSIDE ? 'inside' : 'outside'} ${name} that is flush with the bottom`, async () => {
      expect(await ringOffsetIn(content, '0')).to.equal(offset);
    });
  }

  it('is outside an input whose border would hide it, also if zoom makes that thinner', async () => {
    const { $ } = await playing(`<div style="overflow: auto; padding: 9px 0">
      <flash-on effect="ring"><input style="border: 3px solid; zoom: 0.9"></flash-on></div>`);
    expect(styleAt(300, $('input'), 'outline-style')).to.equal('solid');
    expect(styleAt(300, $('input'), 'outline-offset')).to.equal(OUTSIDE);
  });

  it('is outside a field that has room', async () => {
    expect(await ringOffsetIn('<input>', '16px')).to.equal(OUTSIDE);
  });
});

it('rings all the cells of a row alike, although its ends touch a clip', async () => {
  const row = (id) => `<tr id="${id}">${'<td style="padding: 9px">42'.repeat(3)}`;
  const { $ } = await playing(`<div style="margin: 50px; overflow: auto">
    <table style="width: 100%; border-spacing: 0">${['a', 'b', 'c'].map(row).join('')}</table></div>
    <flash-on target="#b" effect="ring"></flash-on>`);
  expect([...$('#b').cells].map(ringOffsetOf)).to.eql([OUTSIDE, OUTSIDE, OUTSIDE]);
});
