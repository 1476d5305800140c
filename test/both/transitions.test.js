// The page's own transitions, under a play.
import { expect } from '@open-wc/testing';
import { countStyleReads, mount, nextEvent, painted } from '../support/helpers.js';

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

// Drawing a whole table again for each of its cells would freeze the page.
it('a play is not drawn again for each transition that ends in it', async () => {
  const { $, el } = await mount(
    `<style>td { transition: background-color 0.3s } .on td { background: #eef }</style>
    <div><flash-on duration="20s"><table>${`<tr>${'<td>42'.repeat(5)}`.repeat(4)}</table></flash-on></div>`,
  );
  await painted();
  const ended = nextEvent($('td'), 'transitionend');
  $('div').className = 'on';
  el.play();
  await ended;
  const stopCounting = countStyleReads();
  await painted();
  const reads = stopCounting();
  expect([el.playing, reads]).to.eql([true, 0]);
});
