// What stands in where the page holds a property with !important.
import { expect } from '@open-wc/testing';
import { backgroundAt, mount, outlineAt, playing, styleAt } from '../support/helpers.js';

const AMBER_SHADOW = 'rgb(255, 196, 0) 0px 0px 0px 3px';

describe('where the outline is held', () => {
  for (const rule of [
    'outline: none',
    'outline: 0',
    'outline-width: 0',
    'outline: 2px solid transparent',
  ]) {
    it(`by ${rule}, a shadow draws the ring`, async () => {
      const { $ } = await playing(
        `<style>input { border: 1px solid; ${rule} !important }</style><p style="padding: 20px"><flash-on effect="ring"><input></flash-on></p>`,
      );
      expect(styleAt(300, $('input'), 'box-shadow')).to.equal(AMBER_SHADOW);
    });
  }

  it('a shadow draws the ring that stands in for a tint', async () => {
    const { $ } = await playing(
      '<p style="padding: 20px"><flash-on><b style="background: blue; outline: none !important">x</b></flash-on></p>',
    );
    expect(styleAt(300, $('b'), 'box-shadow')).to.equal(AMBER_SHADOW);
  });

  it('and the shadow too, a glow stands in', async () => {
    const { el } = await playing(
      '<flash-on effect="ring" style="outline: none !important; box-shadow: none !important">x</flash-on>',
    );
    expect(styleAt(300, el, 'filter')).to.include('drop-shadow(rgb(255, 196, 0)');
  });

  for (const effect of ['ring', 'highlight']) {
    it(`on a native field, ${effect} draws one or the other`, async () => {
      const { $ } = await playing(
        `<flash-on effect="${effect}"><input style="outline: none !important"></flash-on>`,
      );
      const drawn = styleAt(300, $('input'), 'box-shadow') + styleAt(300, $('input'), 'filter');
      expect(drawn).to.include('rgb(255, 196, 0)');
    });
  }

  it('for the focused item alone, the others keep their outline', async function () {
    const { $, el } =
      await mount(`<style>input { border: 1px solid } input:focus { outline: none !important }</style>
      <flash-on each="input" event="go" effect="ring" duration="60s"><p style="padding: 20px"><input><input></p></flash-on>`);
    const [first, second] = el.querySelectorAll('input');
    second.focus();
    // A window in the background has no focus.
    if (!$(':focus')) this.skip();
    for (const input of [first, second]) input.dispatchEvent(new Event('go'));
    expect(outlineAt(30_000, first)[1]).to.equal('solid');
    expect(styleAt(30_000, second, 'box-shadow')).to.equal(AMBER_SHADOW);
  });
});

for (const [effect, property] of Object.entries({
  blur: 'filter',
  scale: 'scale',
  shake: 'translate',
})) {
  it(`where ${property} is held, highlight stands in for ${effect}`, async () => {
    const { $ } = await playing(
      `<flash-on effect="${effect}"><p style="width: 100px; margin: 50px; ${property}: none !important">x</p></flash-on>`,
    );
    expect(backgroundAt(300, $('p'))[3]).to.equal(102);
  });
}
