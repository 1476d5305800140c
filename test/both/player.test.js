import { expect } from '@open-wc/testing';
import {
  backgroundAt,
  finish,
  fire,
  fullOnly,
  isMini,
  mount,
  nextEvent,
  painted,
  settle,
  styleAt,
} from '../support/helpers.js';

describe('play()', () => {
  it('starts at once and resolves true at the end, leaving nothing', async () => {
    const { el } = await mount('<flash-on duration="40">x</flash-on>');
    const played = el.play();
    expect([el.playing, document.getAnimations().length]).to.eql([true, 1]);
    expect(await played).to.equal(true);
    expect([el.playing, document.getAnimations().length]).to.eql([false, 0]);
  });

  it('resolves false when superseded or cancelled, with one end for each start', async () => {
    const { el, log } = await mount('<flash-on>x</flash-on>');
    const plays = [el.play(), el.play()];
    el.cancel();
    el.cancel();
    expect(await Promise.all(plays)).to.eql([false, false]);
    expect(log.all).to.eql(['start', 'end false', 'start', 'end false']);
  });

  it('ends when the page cancels its animation', async () => {
    const { el } = await mount('<flash-on>x</flash-on>');
    const played = el.play();
    document.getAnimations()[0].cancel();
    expect([await played, el.playing]).to.eql([false, false]);
  });

  for (const ending of ['finish', 'cancel']) {
    it(`is not ended by the late ${ending} event of the play before`, async () => {
      const { el } = await mount('<flash-on duration="60s">x</flash-on>');
      el.play();
      document.getAnimations()[0][ending]();
      el.play();
      await painted();
      expect([el.playing, document.getAnimations().length]).to.eql([true, 1]);
    });
  }

  it('plays each time as it did the first, whatever the page did in between', async () => {
    const { el } = await mount('<flash-on effect="fade">x</flash-on>');
    el.play();
    document.getAnimations()[0].playbackRate = 0.1;
    await finish(el);
    const own = el.animate({ opacity: [1, 1] }, { duration: 1, fill: 'forwards' });
    own.finish();
    el.play();
    const [animation] = document.getAnimations().filter((each) => each !== own);
    animation.currentTime = 300;
    expect([getComputedStyle(el).opacity, animation.playbackRate]).to.eql(['0.2', 1]);
    own.cancel();
  });

  const delays = {
    paused: (animation) => animation.pause(),
    slowed: (animation) => (animation.playbackRate = 0.001),
  };
  for (const [name, delay] of Object.entries(delays)) {
    it(`outlasts its time if the page has ${name} it`, async () => {
      const { $ } = await mount(
        '<flash-on id="a" duration="50">a</flash-on><flash-on id="b" duration="400">b</flash-on>',
      );
      $('#a').play();
      delay($('#a').getAnimations()[0]);
      await $('#b').play();
      expect($('#a').playing).to.equal(true);
    });
  }

  it('keeps the animation that the page may be holding', async () => {
    const { el } = await mount('<flash-on duration="60s"><p>x</p></flash-on>');
    el.play();
    const [animation] = document.getAnimations();
    await painted();
    expect(document.getAnimations()[0] === animation).to.equal(true);
  });

  fullOnly(it)('keeps two elements with one target apart', async () => {
    const { root } = await mount(`<p>x</p>${'<flash-on target="p"></flash-on>'.repeat(2)}`);
    const [a, b] = root.querySelectorAll('flash-on');
    a.play();
    b.play();
    a.cancel();
    expect([b.playing, document.getAnimations().length]).to.eql([true, 1]);
  });

  it('keeps instances apart', async () => {
    const { $ } = await mount('<flash-on id="a">a</flash-on><flash-on id="b">b</flash-on>');
    $('#a').play();
    $('#b').play();
    $('#a').cancel();
    await settle();
    expect(document.getAnimations().map(({ effect }) => effect.target.id)).to.eql(['b']);
  });
});

describe('play events', () => {
  it('do not bubble', async () => {
    const { el } = await mount('<flash-on duration="20">x</flash-on>');
    const events = Promise.all([nextEvent(el, 'play-start'), nextEvent(el, 'play-end')]);
    el.play();
    expect((await events).map(({ bubbles }) => bubbles)).to.eql([false, false]);
  });

  it('never trigger their own element', async () => {
    const { el, log } = await mount(
      '<flash-on event="play-start play-end" from="document">x</flash-on>',
    );
    el.play();
    await finish(el);
    expect(log.all).to.eql(['start', 'end true']);
  });

  it('let a listener loop the play at its end', async () => {
    const { el, log } = await mount('<flash-on>x</flash-on>');
    el.addEventListener('play-end', ({ target }) => target.play(), { once: true });
    el.play();
    await finish(el);
    expect(log.all).to.eql(['start', 'end true', 'start']);
  });

  it('survive listeners that replay and cancel at every turn', async () => {
    const { el, log } = await mount('<flash-on>x</flash-on>');
    el.addEventListener('play-start', () => (el.play(), el.cancel()));
    el.addEventListener('play-end', () => el.play());
    expect(await el.play()).to.equal(false);
    expect(log.all).to.eql(['start', 'end false']);
  });

  it('start each element once when all listen to all', async () => {
    const { el, log } = await mount(
      '<flash-on event="play-start" from="document">x</flash-on>'.repeat(30),
    );
    el.play();
    expect(log.starts).to.have.length(30);
  });

  it('run down a chain of any length', async () => {
    const { root, el, log } = await mount('<flash-on hidden></flash-on>'.repeat(5000));
    root.addEventListener('play-start', ({ target }) => target.nextSibling?.play(), true);
    el.play();
    expect(log.starts).to.have.length(5000);
  });

  it('count every event of a burst fired from a listener', async () => {
    const { $, log } = await mount(
      '<flash-on id="a">a</flash-on><flash-on id="b" event="go">b</flash-on>',
    );
    $('#a').addEventListener('play-start', () => [1, 2, 3].forEach(() => fire($('#b'), 'go')));
    $('#a').play();
    expect(log.starts).to.eql(['a', 'b', 'b', 'b']);
  });
});

fullOnly(it)('has custom states while it plays', async () => {
  const { el } = await mount('<flash-on trigger="5">x</flash-on>');
  const states = () => ['playing', 'up', 'down'].filter((name) => el.matches(`:state(${name})`));
  for (const [trigger, expected] of [
    [6, ['playing', 'up']],
    [4, ['playing', 'down']],
    ['?', ['playing']],
  ]) {
    el.trigger = trigger;
    await settle();
    expect(states()).to.eql(expected);
  }
  await finish(el);
  expect(states()).to.eql([]);
});

describe('content that is hard to draw', () => {
  for (const name of ['matches', 'closest', 'children', 'animate', 'timeline', 'parentNode']) {
    it(`plays if it is a form and a field called ${name}`, async () => {
      const { $ } = await mount(`<flash-on event="click" from="form" duration="60s"><form
        name="${name}" style="background: white">a <input name="${name}"></form></flash-on>`);
      $('input').click();
      $('input').className = 'clicked';
      await painted();
      if (isMini) expect(styleAt(30_000, $('form'), 'box-shadow')).to.include('255, 196, 0, 0.4');
      else expect(backgroundAt(30_000, $('form'))).to.eql([255, 231, 153, 255]);
    });
  }

  it('ends its play although drawing throws, and costs no other element its own', async () => {
    const { root, el } = await mount(
      '<flash-on duration="50"><p>x</p></flash-on><flash-on duration="60s">y</flash-on>',
    );
    Object.defineProperty(el, 'childNodes', { get: () => null.id });
    const { error } = console;
    const errors = [];
    console.error = (each) => errors.push(each);
    const played = el.play();
    root.lastChild.play();
    const completed = await played.finally(() => (console.error = error));
    expect([completed, el.playing, errors.length > 0]).to.eql([true, false, true]);
    expect(root.lastChild.getAnimations()).to.have.length(1);
  });
});
