import { expect } from '@open-wc/testing';
import {
  fromText,
  fullOnly,
  isMini,
  mount,
  painted,
  record,
  seek,
  settle,
} from '../support/helpers.js';

describe('replacement', () => {
  // An id of its own keeps each test from inheriting the last one's value.
  let serial = 0;
  beforeEach(() => serial++);
  const markup = (value, id = `price-${serial}`) =>
    `<flash-on id="${id}" trigger="${value}">x</flash-on>`;
  const swaps = {
    innerHTML: (old, html) => (old.parentNode.innerHTML = html),
    'new first': (old, html) => (old.insertAdjacentHTML('afterend', html), old.remove()),
    async 'new first, old a task later'(old, html) {
      old.insertAdjacentHTML('afterend', html);
      await settle();
      old.remove();
    },
    async 'new first, old some frames later'(old, html) {
      old.insertAdjacentHTML('afterend', html);
      await painted();
      old.remove();
    },
    async 'old first, new a microtask later'(old, html) {
      const { parentNode } = old;
      old.remove();
      await old.updateComplete;
      parentNode.innerHTML = html;
    },
  };
  for (const [name, swap] of Object.entries(swaps)) {
    it(`plays only a changed value: ${name}`, async () => {
      const { $, log } = await mount(markup(5));
      for (const value of [5, 7, 7, 6]) {
        await swap($('flash-on'), markup(value));
        await painted();
      }
      expect(log.trends).to.eql(['up', 'down']);
    });
  }

  it('plays once for two replacements in one task', async () => {
    const { root, el, log } = await mount(markup(5));
    for (const trigger of [6, 7])
      root.replaceChildren(
        Object.assign(document.createElement('flash-on'), { id: el.id, trigger }),
      );
    await painted();
    expect(log.trends).to.eql(['up']);
  });

  it('plays in each of several shadow roots that use one id', async () => {
    const { root } = await mount('<p></p>'.repeat(3));
    const shadows = [...root.children].map((p) => p.attachShadow({ mode: 'open' }));
    const logs = shadows.map(record);
    for (const values of [
      [5, 5, 5],
      [6, 4, 6],
      [6, 4, 7],
    ]) {
      shadows.forEach((shadow, i) => (shadow.innerHTML = markup(values[i])));
      await painted();
    }
    expect(logs.map(({ trends }) => trends)).to.eql([['up'], ['down'], ['up', 'up']]);
  });

  it('inherits watched text, also past an element that was never shown', async () => {
    const { root, log } = await mount('<flash-on id="n" watch>$5</flash-on>');
    root.innerHTML = '<flash-on id="n" watch>$9</flash-on>';
    root.innerHTML = '<flash-on id="n" watch>$7</flash-on>';
    await painted();
    expect(log.trends).to.eql(fromText(['up']));
  });

  for (const [name, swap] of Object.entries(swaps)) {
    it(`carries on a play over an unchanged value, with no events: ${name}`, async () => {
      const html = (value) =>
        markup(value).replace('>', ' effect="blur" easing="linear" duration="100s">');
      const { $, log } = await mount(html(1));
      await swap($('flash-on'), html(2));
      await settle();
      seek(25_000);
      await swap($('flash-on'), html(2));
      await settle();
      const el = $('flash-on');
      expect(document.getAnimations()).to.have.length(1);
      expect(Number(/[\d.]+/.exec(getComputedStyle(el).filter))).to.be.closeTo(5, 0.2);
      expect([el.matches(':state(up):state(playing)'), el.playing]).to.eql([!isMini, true]);
      document.getAnimations()[0].finish();
      await painted();
      expect([el.matches(':state(playing)'), el.playing]).to.eql([false, false]);
      expect(log.all).to.eql(['start up']);
    });
  }

  it('carries on no play after a gap that can be seen', async () => {
    const { root, el, $ } = await mount(markup(5));
    el.play();
    root.innerHTML = '';
    // Nothing announces the forgetting, but timers run in order.
    await new Promise((resolve) => setTimeout(resolve, 60));
    root.innerHTML = markup(5);
    await settle();
    expect($('flash-on').playing).to.equal(false);
  });

  for (const gapMs of [0, 60]) {
    fullOnly(it)(`goes on ignoring triggers over a gap of ${gapMs} ms`, async () => {
      const html = (value) => markup(value).replace('>', ' retrigger="ignore" duration="60s">');
      const { root, log } = await mount(html(0));
      for (const value of [1, 2, 3]) {
        root.innerHTML = '';
        // Nothing announces the gap, but timers run in order.
        if (gapMs) await new Promise((resolve) => setTimeout(resolve, gapMs));
        root.innerHTML = html(value);
        if (value === 3) expect(await root.firstChild.play()).to.equal(false);
        await settle();
      }
      expect(log.starts).to.have.length(1);
    });
  }

  it('trusts its own changes over an older element that leaves late', async () => {
    const { root, el, log } = await mount(markup(5));
    root.insertAdjacentHTML('beforeend', markup(5));
    await painted();
    root.lastChild.trigger = 6;
    await settle();
    el.remove();
    await settle();
    expect(log.trends).to.eql(['up']);
  });

  it('waits for a successor to be given its value', async () => {
    const { root, $, log } = await mount(markup(5));
    root.innerHTML = markup(5).replace('trigger="5"', '');
    await $('flash-on').updateComplete;
    $('flash-on').trigger = 5;
    await painted();
    expect(log.all).to.eql([]);
  });

  it('inherits nothing from another id or another root', async () => {
    const { root, $, log } = await mount(markup(5));
    root.innerHTML = `${markup(6, 'other')}<p></p>`;
    const shadow = $('p').attachShadow({ mode: 'open' });
    const shadowLog = record(shadow);
    shadow.innerHTML = markup(7);
    await painted();
    expect([log.all, shadowLog.all]).to.eql([[], []]);
  });

  it('forgets shortly after', async () => {
    const { root, log } = await mount(markup(5));
    root.innerHTML = '';
    // Nothing announces the forgetting, but timers run in order.
    await new Promise((resolve) => setTimeout(resolve, 150));
    root.innerHTML = markup(6);
    await painted();
    expect(log.all).to.eql([]);
  });
});

describe('a change of id', () => {
  it('makes the values that come with it first values, up to the next frame', async () => {
    const { el, log } = await mount('<flash-on id="one" trigger="1" watch>1</flash-on>');
    el.id = 'two';
    await el.updateComplete;
    el.trigger = 20;
    await el.updateComplete;
    el.textContent = '20';
    await painted();
    expect(log.all).to.eql([]);
    el.trigger = 19;
    await settle();
    expect(log.all).to.eql(['start down']);
  });

  it('ends the play for the old id, but not one asked for afterwards', async () => {
    const { el } = await mount('<flash-on id="three" duration="60s">x</flash-on>');
    const played = el.play();
    el.id = 'four';
    expect([el.playing, await played]).to.eql([false, false]);
    el.id = 'five';
    el.play();
    await painted();
    expect(el.playing).to.equal(true);
  });

  it('is none when the element had no id', async () => {
    const { el, log } = await mount('<flash-on trigger="1" duration="60s">x</flash-on>');
    el.play();
    el.id = 'first';
    await painted();
    expect([el.playing, log.all]).to.eql([true, ['start']]);
    el.removeAttribute('id');
    await painted();
    Object.assign(el, { id: 'second', trigger: 2 });
    await settle();
    expect(log.trends).to.eql([undefined, 'up']);
  });

  it('compares each record of a sorted list with its own last value', async () => {
    const records = { ann: 1, bob: 2, cy: 3 };
    const { root, log } = await mount(
      Object.entries(records)
        .map(([id, value]) => `<flash-on id="${id}" trigger="${value}">x</flash-on>`)
        .join(''),
    );
    for (const [i, [id, trigger]] of Object.entries({ cy: 3, ann: 1.5, bob: 0 }).entries()) {
      Object.assign(root.children[i], { id, trigger });
      await root.children[i].updateComplete;
    }
    await painted();
    expect([log.starts, log.trends]).to.eql([
      ['ann', 'bob'],
      ['up', 'down'],
    ]);
  });
});
