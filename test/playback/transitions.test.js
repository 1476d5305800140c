// A tint on content whose background is in transition.
import { expect } from '@open-wc/testing';
import { mount, nextEvent, painted, seek } from '../support/helpers.js';

const GREY = 'background: #eee; color: black';
const BLUE = 'background: #0d6efd; color: white';

const TAGS = {
  'a tag around it': (button) => `<flash-on event="click" duration="20s">${button}</flash-on>`,
  'a tag around its parent': (button) =>
    `<flash-on event="click" duration="20s"><div>${button}</div></flash-on>`,
  each: (button) => `<flash-on each="button" event="click" duration="20s">${button}</flash-on>`,
  target: (button) =>
    `${button}<flash-on event="click" from="button" target="button" duration="20s"></flash-on>`,
};

/** Clicks a button that takes new styles, and returns how it looks at the peak. */
async function peakAfterClick(withTag, from, to, transition) {
  const { $, root, log } = await mount(
    `<style>button { border: 0; transition: ${transition}; ${from} } .on { ${to} }</style>` +
      withTag(`<button onclick="this.className = 'on'">Follow</button>`),
  );
  await painted();
  const arrived = transition !== 'none' && nextEvent($('button'), 'transitionend');
  $('button').click();
  await arrived;
  await painted();
  expect(log.starts).to.have.length(1);
  seek(10_000);
  const { color, backgroundColor, boxShadow, outlineStyle } = getComputedStyle($('button'));
  root.remove();
  return { color, backgroundColor, boxShadow, outlineStyle };
}

describe('once its background has arrived, a button is drawn as with no transition', () => {
  for (const [name, withTag] of Object.entries(TAGS)) {
    for (const [change, from, to, outlineStyle] of [
      ['turns blue', GREY, BLUE, 'solid'],
      ['turns grey', BLUE, GREY, 'none'],
    ]) {
      it(`when it ${change}, under ${name}`, async () => {
        const transition = 'color 0.15s, background-color 0.15s';
        const peak = await peakAfterClick(withTag, from, to, transition);
        expect(peak).to.eql(await peakAfterClick(withTag, from, to, 'none'));
        expect(peak.outlineStyle).to.equal(outlineStyle);
      });
    }
  }
});

/** How often the styles of a playing value are read when its transition of a property ends. */
async function readsAfterTransitionOf(property) {
  const { $, el, root } = await mount(
    `<flash-on duration="20s"><span style="transition: ${property} 0.2s">42</span></flash-on>`,
  );
  await painted();
  $('span').style.setProperty(property, 'green');
  el.play();
  await nextEvent($('span'), 'transitionend');
  const { getComputedStyle } = window;
  let reads = 0;
  window.getComputedStyle = (...args) => (reads++, getComputedStyle(...args));
  await painted();
  window.getComputedStyle = getComputedStyle;
  root.remove();
  return reads;
}

it("only a background's transition costs a second drawing", async () => {
  expect(await readsAfterTransitionOf('background-color')).to.be.above(0);
  expect(await readsAfterTransitionOf('color')).to.equal(0);
});
