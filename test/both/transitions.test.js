// The page's own transitions, under a play.
import { expect } from '@open-wc/testing';
import { mount, painted } from '../support/helpers.js';

// Each call of `getAnimations()` costs as much as all the page's transitions together.
it('a board in transition is not asked for its animations value by value', async () => {
  const { root, log } = await mount(
    `<style>.v { transition: color 60s, background-color 60s } .up { color: green }</style>` +
      '<flash-on trigger="0"><span class="v">42</span></flash-on> '.repeat(400),
  );
  const { getAnimations } = Element.prototype;
  let calls = 0;
  Element.prototype.getAnimations = function (...args) {
    calls++;
    return getAnimations.apply(this, args);
  };
  try {
    for (const value of root.querySelectorAll('.v')) {
      value.classList.add('up');
      value.parentNode.trigger = 1;
    }
    await painted();
  } finally {
    Element.prototype.getAnimations = getAnimations;
  }
  expect(log.starts).to.have.length(400);
  expect(calls).to.equal(0);
});
