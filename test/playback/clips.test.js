import { expect } from '@open-wc/testing';
import { AMBER_RING, mount, outlineAt, playing, seek } from '../support/helpers.js';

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
