// Plays that are called off, and plays that could be left hanging.
import { expect } from '@open-wc/testing';
import { fullOnly, mount, nextEvent, painted, settle } from '../support/helpers.js';

const TAG = '<flash-on trigger="1" duration="60s"><b>x</b></flash-on>';

it('a play of no length ends, also after a slow handler', async () => {
  const { el } = await mount('<flash-on duration="0">x</flash-on>');
  await el.play();
  const played = el.play();
  for (const end = performance.now() + 80; performance.now() < end;);
  expect([await played, el.playing]).to.eql([true, false]);
});

describe('in a restart, a listener of play-end', () => {
  async function restartWith(react) {
    const { el, log } = await mount(TAG);
    el.play();
    el.addEventListener('play-end', () => react(el), { once: true });
    return { el, log, played: el.play() };
  }

  const reactions = {
    cancels: (el) => el.cancel(),
    disables: (el) => (el.disabled = true),
    'cancels and disables': (el) => [el.cancel(), (el.disabled = true)],
  };
  for (const [name, react] of Object.entries(reactions)) {
    it(`that ${name} stops the new play`, async () => {
      const { el, log, played } = await restartWith(react);
      expect([el.playing, document.getAnimations()]).to.eql([false, []]);
      expect([await played, log.all]).to.eql([false, ['start', 'end false']]);
    });
  }

  it('that changes something else lets it run', async () => {
    const { el, log } = await restartWith((el) => (el.effect = 'ring'));
    expect([el.playing, log.all]).to.eql([true, ['start', 'end false', 'start']]);
  });
});

describe('a change that has yet to play', () => {
  let serial = 0;
  const endings = {
    'cancel()': (el) => el.cancel(),
    'a new id': (el) => (el.id = `other-${serial++}`),
  };
  for (const [name, end] of Object.entries(endings)) {
    for (const turns of [0, 1]) {
      it(`is dropped by ${name}, ${turns} microtasks later`, async () => {
        const { el, log } = await mount(TAG.replace('>', ` id="first-${serial++}">`));
        el.trigger = 2;
        if (turns) await null;
        end(el);
        await painted();
        expect(log.all).to.eql([]);
      });
    }
  }

  it('plays if it comes after cancel(), or in another element', async () => {
    const { el, log } = await mount(TAG + TAG);
    el.nextSibling.trigger = 2;
    await null;
    el.cancel();
    el.trigger = 0;
    await painted();
    expect(log.trends).to.eql(['up', 'down']);
  });

  fullOnly(it)('in an item is dropped by cancel(), and the next one plays', async () => {
    const { el, $, log } = await mount(
      '<flash-on each="li" watch><ul><li id="a">1<li id="b">7</ul></flash-on>',
    );
    $('#a').textContent = 2;
    el.cancel();
    $('#b').textContent = 6;
    await painted();
    expect(log.trends).to.eql(['down']);
  });
});

describe('an animation that the page cancels gives false', () => {
  const changes = {
    'changes a class': (el) => (el.firstChild.className = 'new'),
    'renders the content anew': (el) => (el.innerHTML = '<p>y</p>'),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`also if it ${name} in the same task`, async () => {
      const { el } = await mount(TAG.replace('60s', '2s').replaceAll('b>', 'p>'));
      const played = el.play();
      await painted();
      document.getAnimations()[0].cancel();
      change(el);
      expect([await played, document.getAnimations()]).to.eql([false, []]);
    });
  }
});

it('an animation that the page has paused is left alone, and ends when it is let go', async () => {
  const { el } = await mount('<flash-on duration="100">x</flash-on>');
  const played = el.play();
  const [animation] = document.getAnimations();
  animation.pause();
  await new Promise((resolve) => setTimeout(resolve, 700));
  expect([el.playing, animation.playState]).to.eql([true, 'paused']);
  animation.play();
  expect(await played).to.equal(true);
});

it('disabled holds in a subclass that declares it anew, to reflect it', async () => {
  class Reflecting extends customElements.get('flash-on') {
    static properties = { disabled: { type: Boolean, reflect: true } };
  }
  Reflecting.define('reflecting-flash');
  const { $ } = await mount('<reflecting-flash duration="60s">x</reflecting-flash>');
  const el = $('reflecting-flash');
  const seen = [];
  for (const disabled of [false, true, false]) {
    el.disabled = disabled;
    await settle();
    el.play();
    seen.push([el.hasAttribute('disabled'), el.playing]);
    if (el.playing) {
      document.getAnimations()[0].finish();
      await nextEvent(el, 'play-end');
    }
  }
  expect(seen).to.eql([
    [false, true],
    [true, false],
    [false, true],
  ]);
});

fullOnly(describe)('items that play for play-start', () => {
  const row = (n) => `<li id="row-${n}"><flash-on trigger="0" duration="60s">${n}</flash-on></li>`;
  async function mountRows(count) {
    const rows = Array.from({ length: count }, (_, n) => row(n)).join('');
    const page = await mount(
      `<flash-on each="li" event="play-start" duration="60s"><ul>${rows}</ul></flash-on>`,
    );
    const items = [];
    page.el.addEventListener('play-start', ({ detail }) => items.push(detail.item));
    return { ...page, items, inner: [...page.el.querySelectorAll('flash-on')] };
  }

  for (const count of [2, 400]) {
    it(`all play when ${count} inner tags change together`, async () => {
      const { el, items, inner } = await mountRows(count);
      for (const tag of inner) tag.trigger = 1;
      await settle();
      expect(items).to.eql([...el.querySelectorAll('li')]);
    });
  }

  it('do not loop with a listener that plays the inner tags', async () => {
    const { el, items, inner } = await mountRows(3);
    el.addEventListener(
      'play-start',
      () => items.length < 100 && inner.forEach((tag) => tag.play()),
    );
    inner[0].play();
    expect(items.length).to.be.within(1, 3);
  });

  it('do not loop with a listener that adds a row and plays it', async () => {
    const { el, $, items, inner } = await mountRows(1);
    el.addEventListener('play-start', () => {
      if (items.length >= 100) return;
      $('ul').insertAdjacentHTML('beforeend', row(items.length));
      $('ul').lastChild.firstChild.play();
    });
    inner[0].play();
    expect(items).to.have.length(1);
  });
});
