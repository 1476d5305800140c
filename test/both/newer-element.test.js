// An element takes over only from one with its id that came into the page before it did.
import { expect } from '@open-wc/testing';
import { mount, painted } from '../support/helpers.js';

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

// An id of its own keeps each test from inheriting the last one's value.
let serial = 0;
beforeEach(() => serial++);
const cart = (count) =>
  `<flash-on id="cart-${serial}" trigger="${count}" effect="trend">${count}</flash-on>`;

describe('an element stays still', () => {
  for (const place of ['afterbegin', 'beforeend']) {
    it(`when an overlay with its id opens and closes: ${place}`, async () => {
      const { root, log, $ } = await mount(cart(3));
      root.insertAdjacentHTML(place, `<dialog open>${cart(4)}</dialog>`);
      await painted();
      $('dialog').remove();
      await painted();
      expect(log.all).to.eql([]);
    });
  }

  for (const turns of [0, 10]) {
    it(`when it is moved into a new page, in place of its copy, ${turns} microtasks later`, async () => {
      const { root, el, log, $ } = await mount(`<header>${cart(3)}</header>`);
      const kept = $('header');
      root.insertAdjacentHTML('beforeend', `<main><header>${cart(4)}</header></main>`);
      for (let turn = 0; turn < turns; turn++) await null;
      $('main header').replaceWith(kept);
      await painted();
      expect([el.isConnected, log.all]).to.eql([true, []]);
    });
  }

  it('when a new page replaces the old, and its header is kept in the same task', async () => {
    const { root, log, $ } = await mount(`<header>${cart(3)}</header>`);
    const kept = $('header');
    root.innerHTML = `<header>${cart(4)}</header>`;
    $('header').replaceWith(kept);
    await painted();
    expect(log.all).to.eql([]);
  });
});

describe('an element plays', () => {
  it('if it came 400 ms before the old one left', async () => {
    const { el, log } = await mount(cart(3));
    el.insertAdjacentHTML('beforebegin', cart(4));
    await wait(400);
    el.remove();
    await painted();
    expect(log.trends).to.eql(['up']);
  });

  it('if it is a cached view that comes back after a removal', async () => {
    const { root, el, log } = await mount(cart(3));
    root.innerHTML = cart(4);
    await painted();
    root.replaceChildren(el);
    await painted();
    expect(log.trends).to.eql(['up', 'down']);
  });

  it('if a list gives it the id of a newer element, with another value', async () => {
    const { el, log } = await mount(`<flash-on id="tea" trigger="1">1</flash-on>${cart(3)}`);
    const newer = el.nextSibling;
    Object.assign(el, { id: newer.id, trigger: 4 });
    newer.remove();
    await painted();
    expect(log.trends).to.eql(['up']);
  });
});
