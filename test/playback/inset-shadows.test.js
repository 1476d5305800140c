import { expect } from '@open-wc/testing';
import { AMBER_RING, backgroundAt, outlineAt, playing, styleAt } from '../support/helpers.js';

const field = (shadow) => `<flash-on><input style="margin: 50px; height: 30px; border: 1px solid;
  background: #fff; box-shadow: ${shadow}"></flash-on>`;

describe('a field with an inset shadow', () => {
  const filling = [
    'inset 0 0 0 1000px #fff',
    'inset 0 0 0 30px #fff !important',
    '0 1px 2px #0003, inset 0 0 0 100px oklch(0.98 0 0)',
  ];
  for (const shadow of filling) {
    it(`gets a ring, since ${shadow} hides the tint`, async () => {
      const { $ } = await playing(field(shadow));
      expect(outlineAt(300, $('input'))).to.eql(AMBER_RING);
    });
  }

  const harmless = [
    'inset 0 0 0 1px #888',
    'inset 0 1px 2px #000',
    // As on the cells of Bootstrap's tables.
    'inset 0 0 0 9999px transparent',
    'inset 0 0 0 9999px rgba(0, 0, 0, 0.05)',
    '0 0 0 30px #fff, inset 0 0 0 1px #888',
  ];
  for (const shadow of harmless) {
    it(`is only tinted under ${shadow}`, async () => {
      const { $ } = await playing(field(shadow));
      expect(styleAt(300, $('input'), 'outline-style')).to.equal('none');
      expect(backgroundAt(300, $('input'))[2]).to.be.below(200);
    });
  }
});
