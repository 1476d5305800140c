import { expect } from '@open-wc/testing';
import { mount, nextFrame, numberAt, seek } from '../support/helpers.js';

/** Plays a blur of 100px, so that the radius is the progress in percent. */
async function gauge(attributes) {
  const { el } = await mount(`<blink-on style="--flash-blur: 100px" ${attributes}>x</blink-on>`);
  el.play();
  return { el, at: (ms) => numberAt(ms, el, 'filter') };
}

const now = (el) => Number(/[\d.]+/.exec(getComputedStyle(el).filter));

describe('timing', () => {
  const cases = [
    ['duration="600"', { 150: 50, 300: 100, 450: 50, 600: 0 }],
    ['duration="600ms"', { 300: 100, 600: 0 }],
    ['duration=".6s"', { 300: 100, 600: 0 }],
    ['duration="100, 400"', { 50: 50, 100: 100, 300: 50, 500: 0 }],
    ['duration="0ms, 1s"', { 0: 100, 500: 50, 1000: 0 }],
    ['duration="1s, 0"', { 500: 50, 999: 99.9, 1000: 0 }],
    ['duration="0" hold="200"', { 0: 100, 199: 100, 200: 0 }],
    ['hold="1s"', { 250: 50, 500: 100, 1500: 100, 1750: 50, 2000: 0 }],
    ['repeat="3"', { 500: 100, 1000: 0, 1250: 50, 2500: 100, 2750: 50, 3000: 0 }],
    [
      'repeat="2" duration="100, 400" hold="500"',
      { 550: 100, 1000: 0, 1050: 50, 1800: 50, 2000: 0 },
    ],
    ['easing="ease-in"', { 250: 31.5, 750: 31.5 }],
    ['easing="ease-in, ease-in"', { 250: 31.5, 750: 68.5 }],
    ['easing="linear(0, 0.8, 1), steps(2, end)"', { 250: 80, 740: 100, 760: 50 }],
  ];
  for (const [attributes, expected] of cases) {
    it(attributes, async () => {
      const { at } = await gauge(attributes);
      expect(document.getAnimations()).to.have.length(1);
      for (const [ms, progress] of Object.entries(expected)) {
        expect(at(Number(ms)), `at ${ms} ms`).to.be.closeTo(progress, 0.3);
      }
    });
  }

  for (const easing of [
    'ease',
    'ease-in-out',
    'steps(4)',
    'steps(16)',
    'steps(30)',
    'steps(3, jump-both)',
    'cubic-bezier(.3, 1.8, .6, 1)',
  ]) {
    it(`mirrors ${easing} as an alternating animation does, also around a hold`, async () => {
      const { el, at } = await gauge(`easing="${easing}" hold="200"`);
      const timing = { duration: 500, easing, iterations: 2, direction: 'alternate' };
      const reference = new Animation(new KeyframeEffect(null, null, timing), null);
      for (let ms = 7.3; ms < 1000; ms += 23) {
        reference.currentTime = ms;
        const { progress } = reference.effect.getComputedTiming();
        expect(at(ms < 500 ? ms : ms + 200), `at ${ms} ms`).to.be.closeTo(progress * 100, 0.3);
      }
      el.cancel();
    });
  }

  it('ends a play of no length', async () => {
    const { el } = await gauge('duration="0" easing="spring"');
    expect(await el.play()).to.equal(true);
  });
});

describe('retrigger', () => {
  it('restarts from the beginning by default', async () => {
    const { el } = await gauge('');
    seek(700);
    el.play();
    expect(now(el)).to.equal(0);
  });

  it('lets the play finish with ignore', async () => {
    const { el } = await gauge('retrigger="ignore"');
    seek(700);
    expect(await el.play()).to.equal(false);
    expect(now(el)).to.be.closeTo(60, 0.01);
  });

  for (const options of ['', 'easing="ease-in, ease-out" hold="200"', 'easing="spring"']) {
    for (const ms of [100, 550, 630, 900]) {
      it(`heads for the peak without a jump from ${ms} ms with smooth ${options}`, async () => {
        const { el } = await gauge(`retrigger="smooth" peak="top: 100px" ${options}`);
        // Unlike a blur, an offset can swing below rest.
        el.style.cssText = 'position: relative; top: 0';
        const before = numberAt(ms, el, 'top');
        el.play();
        expect(parseFloat(getComputedStyle(el).top)).to.be.closeTo(before, 0.3);
        expect(document.getAnimations()[0].currentTime).to.be.at.most(500.01);
        expect(numberAt(500, el, 'top')).to.be.closeTo(100, 0.3);
        expect(numberAt(1200, el, 'top')).to.equal(0);
      });
    }
  }

  it('reaches the peak with smooth although triggered on every frame', async () => {
    const { el } = await gauge('retrigger="smooth" duration="200" easing="ease-in"');
    let highest = 0;
    for (let frame = 0; frame < 200 && highest < 80; frame++) {
      await nextFrame();
      el.play();
      highest = Math.max(highest, now(el));
    }
    expect(highest).to.be.at.least(80);
  });
});

it('repeats within one pair of events and one promise', async () => {
  const { el, log } = await mount('<blink-on repeat="3" duration="40">x</blink-on>');
  const start = performance.now();
  expect(await el.play()).to.equal(true);
  expect(performance.now() - start).to.be.above(100);
  expect(log.all).to.eql(['start', 'end true']);
});

it('stays lit through a hold in a stream of restarts', async () => {
  const { el, at } = await gauge('hold="1s"');
  expect([900, 900].map((ms) => (seek(ms), el.play(), Math.round(at(0))))).to.eql([0, 100]);
});
