import { expect } from '@open-wc/testing';
import { signal } from '@preact/signals-core';
import { BehaviorSubject } from 'rxjs';
import { fire, fullOnly, mount, nextEvent, record, settle } from '../support/helpers.js';

describe('event', () => {
  it('takes several names, keeping case, colons and dots', async () => {
    const { el, log } = await mount('<flash-on event="cart:Add order.paid">x</flash-on>');
    for (const type of ['cart:add', 'cart', 'order']) fire(el, type);
    expect(log.starts).to.have.length(0);
    for (const type of ['cart:Add', 'order.paid']) fire(el, type);
    expect(log.starts).to.have.length(2);
  });

  it('hears events that do not bubble or are stopped, and hinders none', async () => {
    const { $, root, log } = await mount('<flash-on event="a b c"><p><i>x</i></p></flash-on>');
    let reached = false;
    $('i').addEventListener('b', (event) => event.stopPropagation());
    root.addEventListener('c', () => (reached = true));
    fire($('i'), 'a');
    fire($('i'), 'b', null, { bubbles: true });
    const proceeded = fire($('i'), 'c', null, { bubbles: true, cancelable: true });
    expect([log.starts.length, reached, proceeded]).to.eql([3, true, true]);
  });

  for (const type of ['mouseenter', 'pointerenter', 'mouseleave']) {
    it(`counts ${type} once, not for each descendant`, async () => {
      const { $, log } = await mount(`<flash-on id="own" event="${type}"><p><i>x</i></p></flash-on>
        <flash-on id="far" event="${type}" from="p">x</flash-on>`);
      for (const selector of ['#own', 'p', 'i']) fire($(selector), type);
      expect(log.starts).to.eql(['own', 'far']);
    });
  }

  it('listens from the moment it connects, and follows a change of names', async () => {
    const { root, log } = await mount();
    root.innerHTML = '<flash-on event="a">x</flash-on>';
    const el = root.firstChild;
    fire(el, 'a');
    el.event = 'b';
    fire(el, 'a');
    fire(el, 'b');
    expect(log.starts).to.have.length(2);
  });
});

describe('from', () => {
  for (const [name, target] of Object.entries({ window, document })) {
    it(`takes ${name}`, async () => {
      const { log } = await mount(`<flash-on event="go" from="${name}">x</flash-on>`);
      fire(target, 'go');
      expect(log.starts).to.have.length(1);
    });
  }

  it('covers nodes that match later, and nothing else', async () => {
    const { root, el, $, log } = await mount('<flash-on event="click" from=".go">x</flash-on>');
    el.click();
    expect(log.starts).to.have.length(0);
    root.insertAdjacentHTML('beforeend', '<p class="go"><b class="go"><i></i></b></p>');
    $('i').click();
    $('p').outerHTML = '<p class="go"></p>';
    $('p').click();
    expect(log.starts).to.have.length(2);
  });

  it('keeps a selector to its own root', async () => {
    const { $ } = await mount('<div><p class="go"></p></div>');
    const shadow = $('div').attachShadow({ mode: 'open' });
    shadow.innerHTML =
      '<b class="go"></b><slot></slot><flash-on event="click" from=".go">x</flash-on>';
    const log = record(shadow);
    $('p').click();
    expect(log.starts).to.have.length(0);
    shadow.firstChild.click();
    expect(log.starts).to.have.length(1);
  });

  it('is not misled by elements named like DOM properties', async () => {
    const { $, el, log } = await mount(`<form name="host" id="matches"></form>
      <a href="/"><flash-on event="click" from="#go">x</flash-on></a><p id="go"></p>`);
    $('form').click();
    $('#go').click();
    expect(log.starts).to.have.length(1);
    $('a').remove();
    expect(await el.play()).to.equal(false);
  });

  it('finds the new ancestor after a move', async () => {
    const { $, el, log } = await mount(
      '<p id="a"><flash-on event="go" from="closest p">x</flash-on></p><p id="b"></p>',
    );
    $('#b').append(el);
    fire($('#a'), 'go');
    expect(log.starts).to.have.length(0);
    fire($('#b'), 'go');
    expect(log.starts).to.have.length(1);
  });

  it('plays although an earlier listener moves the row', async () => {
    const { root, el, log } = await mount('<flash-on event="order">x</flash-on><p></p>');
    const feed = new EventTarget();
    feed.addEventListener('order', () => root.append(el), true);
    el.from = feed;
    fire(feed, 'order');
    expect(log.all).to.eql(['start']);
  });

  it('is not heard by an element that stops listening during the event', async () => {
    const { $, log } = await mount(
      '<flash-on id="a" event="go" from="document">a</flash-on><flash-on id="b" event="go" from="document">b</flash-on>',
    );
    $('#a').addEventListener('play-start', () => ($('#b').event = null));
    fire(document, 'go');
    expect(log.starts).to.eql(['a']);
  });

  it('adds one listener for any number of elements, and takes it away with the last', async () => {
    const { root } = await mount('<flash-on event="go">x</flash-on>'.repeat(3));
    let held = 0;
    const from = { addEventListener: () => held++, removeEventListener: () => held-- };
    for (const el of root.children) el.from = from;
    const counts = [];
    while (root.firstChild) {
      counts.push(held);
      root.firstChild.remove();
      await settle();
    }
    expect([...counts, held]).to.eql([1, 1, 1, 0]);
  });

  it('takes an EventTarget', async () => {
    const { el } = await mount('<flash-on event="message">x</flash-on>');
    const channels = [new BroadcastChannel('test'), new BroadcastChannel('test')];
    el.from = channels[0];
    channels[1].postMessage('hello');
    await nextEvent(el, 'play-start');
    expect(el.playing).to.equal(true);
    for (const channel of channels) channel.close();
  });
});

fullOnly(describe)('match', () => {
  const key = {};
  const [node, twin] = [0, 1].map(() => Object.assign(document.createElement('p'), { row: 7 }));
  const cases = [
    ['{"id": 5}', { id: '5', more: 1 }, [{ id: 6 }, {}, null, 'text']],
    ['{"a": true, "b": "x"}', { a: 'true', b: 'x' }, [{ a: true }]],
    [{ key }, { key }, [{ key: {} }]],
    [{ node }, { node }, [{ node: twin }, { node: { row: 7 } }]],
    [
      '{"row":{"id":7}}',
      { row: { id: '7', name: 'a' } },
      [{ row: { id: 8 } }, { row: 7 }, { row: null }, {}],
    ],
    [
      '{"tags":["a",{"n":1}]}',
      { tags: ['a', { n: 1 }] },
      [{ tags: ['a'] }, { tags: ['a', { n: 1 }, 'b'] }],
    ],
    [(event) => event.detail > 3, 4, [3]],
  ];
  for (const [match, hit, misses] of cases) {
    it(`filters by ${match}`, async () => {
      const { el, log } = await mount('<flash-on event="go">x</flash-on>');
      el.match = match;
      for (const detail of misses) fire(el, 'go', detail);
      expect(log.starts).to.have.length(0);
      fire(el, 'go', hit);
      expect(log.starts).to.have.length(1);
    });
  }
});

fullOnly(describe)('source', () => {
  const stores = {
    RxJS: () => {
      const subject = new BehaviorSubject(0);
      return [subject, (value) => subject.next(value)];
    },
    'a Preact signal': () => {
      const count = signal(0);
      return [count, (value) => (count.value = value)];
    },
    'a Svelte store': async () => {
      const { writable } = await import('../support/apps/svelte-store.js');
      const store = writable(0);
      return [store, store.set];
    },
  };
  for (const [name, create] of Object.entries(stores)) {
    it(`plays each emission of ${name} but the first, until reassigned`, async () => {
      const { el, log } = await mount('<flash-on>x</flash-on>');
      const [source, emit] = await create();
      el.source = source;
      expect(log.starts).to.have.length(0);
      emit(1);
      emit(2);
      el.source = null;
      emit(3);
      expect(log.starts).to.have.length(2);
    });
  }

  (window.Observable ? it : it.skip)(
    "follows the platform's Observable, and lets go of it",
    async () => {
      const { el, log } = await mount('<flash-on>x</flash-on>');
      let subscriber;
      el.source = new window.Observable((each) => (subscriber = each));
      subscriber.next(1);
      el.remove();
      await settle();
      expect([log.starts.length, subscriber.active]).to.eql([1, false]);
    },
  );

  it('keeps one subscription through a move', async () => {
    const { el, root } = await mount('<flash-on>x</flash-on>');
    const calls = [];
    el.source = { subscribe: () => (calls.push('on'), { unsubscribe: () => calls.push('off') }) };
    root.append(el);
    await settle();
    expect(calls).to.eql(['on']);
  });
});
