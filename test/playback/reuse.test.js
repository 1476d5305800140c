import { expect } from '@open-wc/testing';
import { mount, painted, seek } from '../support/helpers.js';

/** What sets the second of two boxes apart, although their markup is the same. */
const DIFFERENCES = {
  'a background': 'SECOND { background: #dde }',
  'a strong background': 'SECOND { background: blue }',
  'a gradient': 'SECOND { background-image: linear-gradient(#0000, #0001) }',
  'a shadow that fills it': 'SECOND { box-shadow: inset 0 0 0 99px #eee }',
  'a dark row': 'p + p { background: #111 } p { color: #777 }',
  'a coloured row': 'p + p { background: teal }',
  'a background like the row before': 'p:first-of-type, SECOND { background: #dde }',
  'faint text': 'SECOND { color: #0b4 } p { --flash-color: #0b48 }',
  'a colour of its own': 'SECOND { --flash-color: pink }',
  'a text colour of its own': 'SECOND { --flash-text-color: red }',
};
const PSEUDO = 'SECOND::after { content: "new"; background: #eee }';

const SUBJECTS = {
  elements: {
    markup: '<p><flash-on hold="60s" class="box">1</flash-on></p>'.repeat(2),
    differences: DIFFERENCES,
    change: (box) => (box.trigger = (box.trigger ?? 0) + 1),
  },
  items: {
    markup: `<flash-on each=".box" watch hold="60s">${['a', 'b'].map((id) => `<p><b id="${id}" class="box">1</b></p>`).join('')}</flash-on>`,
    differences: { ...DIFFERENCES, 'a pseudo-element': PSEUDO },
    change: (box) => box.textContent++,
  },
};

function lookOf(box) {
  seek(300);
  return [null, '::after'].flatMap((pseudo) => {
    const { backgroundColor, boxShadow, color, outline } = getComputedStyle(box, pseudo);
    return [backgroundColor, boxShadow, color, outline];
  });
}

for (const [name, { markup, differences, change }] of Object.entries(SUBJECTS)) {
  describe(`of two ${name} with the same markup, the second is drawn as it would be alone`, () => {
    for (const [difference, css] of Object.entries(differences)) {
      it(`with ${difference}`, async () => {
        const { root } = await mount(
          `<style>${css.replace('SECOND', 'p + p .box')}</style>${markup}`,
        );
        const [first, second] = root.querySelectorAll('.box');
        async function looksAfter(boxes) {
          for (const el of root.querySelectorAll('flash-on')) el.cancel();
          for (const box of boxes) {
            change(box);
            // Items learn from those of earlier frames too, once their trials are over.
            if (name === 'items') await painted();
          }
          await painted();
          return [first, second].map(lookOf);
        }
        const [, alone] = await looksAfter([second]);
        const [other, beside] = await looksAfter([first, second]);
        expect(beside).to.eql(alone).and.not.eql(other);
      });
    }
  });
}

it('a rise and a fall in cells that are alike have a colour each', async () => {
  const { root } = await mount(
    '<flash-on each="b" watch effect="trend" hold="60s"><b id="a">5</b><b id="b">5</b></flash-on>',
  );
  const cells = [...root.querySelectorAll('b')];
  for (const [i, text] of [6, 4].entries()) {
    cells[i].textContent = text;
    await painted();
  }
  expect(cells.map((cell) => lookOf(cell)[0])).to.eql([
    'rgba(0, 200, 83, 0.4)',
    'rgba(255, 59, 48, 0.4)',
  ]);
});
