import { expect } from '@open-wc/testing';
import { Subject } from 'rxjs';
import {
  TRANSPARENT,
  backgroundAt,
  fire,
  mount,
  nextEvent,
  nextFrame,
  numberAt,
  painted,
  rgba,
  seek,
  settle,
} from '../support/helpers.js';

const BLUE = [0, 0, 255, 255];

describe('what the handlers of the event do', () => {
  const clicker = (content, attributes = '') =>
    `<flash-on event="click" from="#go" duration="60s" ${attributes}>${content}</flash-on>`;

  for (const count of [1, 30]) {
    it(`shows on ${count} that a handler unhides`, async () => {
      const { root, $ } = await mount(
        `<button id="go"></button>${clicker('<p hidden style="margin: 0">Saved</p>').repeat(count)}`,
      );
      const all = [...root.querySelectorAll('p')];
      $('#go').addEventListener('click', async () => {
        await null;
        for (const p of all) p.hidden = false;
      });
      $('#go').click();
      await nextFrame();
      for (const p of all) expect(backgroundAt(30_000, p)).not.to.eql(TRANSPARENT);
    });
  }

  it('shows on what is unhidden deep inside, frames later', async () => {
    const { $ } = await mount(
      `<button id="go"></button>${clicker('<div><p hidden style="background: white">Saved</p></div>', 'style="--flash-color: blue"')}`,
    );
    $('#go').click();
    await painted();
    $('p').hidden = false;
    await nextFrame();
    expect(backgroundAt(30_000, $('p'))).to.eql(BLUE);
  });

  it('takes the styles that a handler sets', async () => {
    const { el, $ } = await mount(
      `<button id="go"></button>${clicker('x', 'effect="highlight fade"')}`,
    );
    $('#go').onclick = () => (el.style.cssText = '--flash-color: blue; opacity: 0.5');
    $('#go').click();
    await nextFrame();
    expect([backgroundAt(30_000, el), numberAt(30_000, el, 'opacity')]).to.eql([BLUE, 0.1]);
  });

  it('does not take its own peak for a style that a handler set', async () => {
    const { el } = await mount('<flash-on effect="fade" duration="0, 1s" hold="60s">x</flash-on>');
    el.play();
    await painted();
    expect(getComputedStyle(el).opacity).to.equal('0.2');
  });

  it('finds a target that a handler renders', async () => {
    const { root, $ } = await mount(`<button id="go"></button>${clicker('', 'target=".row"')}`);
    $('#go').onclick = () => root.insertAdjacentHTML('beforeend', '<p class="row">x</p>');
    $('#go').click();
    await nextFrame();
    expect(backgroundAt(30_000, $('p'))).not.to.eql(TRANSPARENT);
  });
});

describe('many plays', () => {
  const COUNT = 300;
  const starters = {
    'one event': () => fire(document, 'go'),
    'a loop of play()': (all) => all.forEach((el) => el.play()),
    'one source': (all) => {
      const source = new Subject();
      for (const el of all) el.source = source;
      source.next();
    },
  };
  const crowd = async () => {
    const page = await mount(
      '<flash-on event="go" from="document" duration="60s">x</flash-on> '.repeat(COUNT),
    );
    return { ...page, all: [...page.root.children] };
  };

  for (const [name, start] of Object.entries(starters)) {
    it(`from ${name} are decided at once, and only a few are drawn one by one`, async () => {
      const { all, log } = await crowd();
      start(all);
      expect([log.starts.length, all.every((el) => el.playing)]).to.eql([COUNT, true]);
      expect(document.getAnimations().length).to.be.within(1, 10);
      await nextFrame();
      expect(document.getAnimations()).to.have.length(COUNT);
    });

    it(`from ${name} inside a frame are drawn in that frame`, async () => {
      const { all } = await crowd();
      const drawn = await new Promise((resolve) => {
        requestAnimationFrame(() => start(all));
        requestAnimationFrame(() => resolve(document.getAnimations().length));
      });
      expect(drawn).to.equal(COUNT);
    });
  }

  it('on one element are not each drawn, and the last one shows', async () => {
    const { el, log } = await mount('<flash-on duration="60s"><b>x</b></flash-on>');
    const animations = new Set();
    for (let i = 1; i <= COUNT; i++) {
      el.style.setProperty('--flash-color', i === COUNT ? 'blue' : 'red');
      el.play();
      animations.add(document.getAnimations()[0]);
    }
    await nextFrame();
    expect([log.starts.length, animations.size]).to.eql([COUNT, 50]);
    expect(backgroundAt(30_000, el.firstChild)).to.eql(BLUE);
  });

  it('that are cancelled at once are not each drawn', async () => {
    const { el, log } = await mount('<flash-on><b>x</b></flash-on>');
    let drawn = 0;
    for (let i = 0; i < COUNT; i++) {
      el.play();
      drawn += document.getAnimations().length;
      el.cancel();
    }
    expect([log.all.length, drawn]).to.eql([2 * COUNT, 50]);
  });

  it('leave a lone play() its animation at once', async () => {
    const { all } = await crowd();
    const lone = all.pop();
    for (const el of all) el.play();
    await painted();
    for (const el of all.slice(0, 20)) el.trigger = 1;
    await settle();
    lone.play();
    expect(lone.getAnimations()).to.have.length(1);
  });

  it('are not lost for one that cannot be drawn', async () => {
    const { all } = await crowd();
    const { error } = console;
    const errors = [];
    console.error = (each) => errors.push(each);
    all[0].duration = 50;
    all[0].getBoundingClientRect = () => null.id;
    for (const el of all) el.trigger = 1;
    await settle();
    console.error = error;
    expect([errors.length, document.getAnimations().length]).to.eql([1, COUNT - 1]);
    expect((await nextEvent(all[0], 'play-end')).detail.completed).to.equal(true);
  });
});

describe('a background that changes during the play', () => {
  const changes = {
    'an inline style': ({ el }) => (el.style.background = 'blue'),
    "an ancestor's class": ({ root }) => (root.className = 'on'),
    'a new style sheet': ({ root }) =>
      root.insertAdjacentHTML('beforeend', '<style>flash-on { background: blue }</style>'),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`is where it comes to rest: ${name}`, async () => {
      const page = await mount(
        '<style>.on flash-on { background: blue }</style><flash-on duration="60s">x</flash-on>',
      );
      page.el.play();
      await painted();
      change(page);
      await settle();
      expect(backgroundAt(59_990, page.el)).to.eql(BLUE);
    });
  }

  it('is where it comes to rest: a transition that was under way', async () => {
    const { el } = await mount(
      '<flash-on duration="60s" style="transition: background 1s">x</flash-on>',
    );
    el.style.background = 'blue';
    el.play();
    await painted();
    seek(59_990);
    expect(rgba(getComputedStyle(el).backgroundColor)).to.eql(BLUE);
  });
});

describe('a tint in a feed', () => {
  /** The alphas, frame by frame, of one that starts alone and of one that starts beside a dozen. */
  async function alphasOf(attributes, start = (el) => el.play()) {
    const { root } = await mount(
      `<flash-on ${attributes}>x</flash-on>`.repeat(2) +
        '<flash-on duration="60s">y</flash-on>'.repeat(12),
    );
    const [alone, beside, ...others] = root.children;
    for (const group of [[alone], others, [beside]]) {
      for (const el of group) start(el);
      await nextFrame();
      await settle();
      seek(0);
    }
    const frames = Array.from({ length: 43 }, (_, frame) =>
      [alone, beside].map((el) => backgroundAt((frame * 600) / 36, el)[3]),
    );
    return [0, 1].map((i) => frames.map((alphas) => alphas[i]));
  }

  function playInStream(el) {
    el.play();
    el.play();
    for (const animation of el.getAnimations()) animation.currentTime = 120;
    el.play();
  }

  for (const [name, ...how] of [
    ['as it is by default', ''],
    ['with a hold and unequal legs', 'duration="100, 350" hold="200"'],
    ['with an easing each way', 'easing="ease-out, linear"'],
    ['when it goes on from a restart', '', playInStream],
  ]) {
    it(`moves in steps that stay within a few levels of the fade, ${name}`, async () => {
      const [fade, steps] = await alphasOf(...how);
      expect(new Set(steps).size).to.be.at.most(8);
      expect([Math.max(...steps), steps.at(-1)]).to.eql([102, 0]);
      steps.forEach((alpha, frame) => expect(alpha).to.be.closeTo(fade[frame], 7));
    });
  }

  it('is at rest, at the peak and at rest again on time', async () => {
    const [, steps] = await alphasOf('');
    expect([steps[0], steps[18], steps[36]]).to.eql([0, 102, 0]);
  });

  it('stays smooth if it is slow enough for steps to show', async () => {
    const [fade, beside] = await alphasOf('duration="1s"');
    expect(beside).to.eql(fade);
  });
});
