// A play's time starts when it is first painted, however long the page holds that up.
import { expect } from '@open-wc/testing';
import { fire, isWebKit, mount, nextEvent, nextFrame, painted } from '../support/helpers.js';

const DURATION_MS = 300;
const HELD_UP_MS = DURATION_MS + 300;

function work() {
  const end = performance.now() + HELD_UP_MS;
  while (performance.now() < end);
}

/** From now on, the play shows in some frame, and takes its whole time. */
async function expectWholePlay(el) {
  const from = performance.now();
  const ended = nextEvent(el, 'play-end');
  let highest = 0;
  while (el.playing) {
    await nextFrame();
    for (const { effect } of el.getAnimations({ subtree: true }))
      highest = Math.max(highest, effect.getComputedTiming().progress);
  }
  expect(highest).to.be.above(0.1);
  expect((await ended).detail.completed).to.equal(true);
  expect(performance.now() - from).to.be.above(el.duration - 50);
}

describe('a play runs in full after a slow handler', () => {
  const steps = {
    'changes a class': (el, n) => (el.querySelector('b').className = `step-${n}`),
    'renders the content anew': (el, n) => (el.innerHTML = `<b>${n}</b>`),
    'changes the trigger': (el, n) => (el.trigger = n),
    'plays it again': (el) => el.play(),
  };
  for (const [name, step] of Object.entries(steps)) {
    it(`that ${name} three times`, async () => {
      const { el } = await mount(
        `<flash-on event="go" trigger="0" duration="${DURATION_MS}">Saved <b>1</b></flash-on>`,
      );
      fire(el, 'go');
      for (const n of [1, 2, 3]) {
        step(el, n);
        for (let turn = 0; turn < 10; turn++) await null;
      }
      work();
      await expectWholePlay(el);
    });
  }

  for (const effect of ['highlight', 'ring', 'blur', 'fade']) {
    it(`on a page that is drawing frames: ${effect}`, async () => {
      const { el } = await mount(
        `<flash-on effect="${effect}" duration="${DURATION_MS}">x</flash-on>`,
      );
      // This frame comes due while the handler works.
      nextFrame();
      el.play();
      work();
      await expectWholePlay(el);
    });
  }

  // WebKit then starts an animation when it is made, and not when it is painted.
  it('on a page that has been idle', async () => {
    const { el } = await mount(`<flash-on duration="${DURATION_MS}">x</flash-on>`);
    await new Promise((resolve) => setTimeout(resolve, 500));
    el.play();
    work();
    await expectWholePlay(el);
  });

  it('that is the third in a row, with frames between them', async () => {
    const { el } = await mount('<flash-on duration="60s">x</flash-on>');
    for (let plays = 0; plays < 2; plays++) {
      el.play();
      for (let frames = 0; frames < 4; frames++) await nextFrame();
    }
    el.duration = DURATION_MS;
    // As from a click, and not from inside a frame.
    await new Promise((resolve) => setTimeout(resolve));
    el.play();
    work();
    await expectWholePlay(el);
  });
});

(document.startViewTransition ? describe : describe.skip)('in a slow view transition', () => {
  // With no GPU, one frame of the cross-fade can outlast a short play.
  const LONG_MS = 1000;
  const askServer = () => new Promise((resolve) => setTimeout(resolve, LONG_MS + 300));

  async function expectPlayAfter(update) {
    const { el } = await mount(`<flash-on trigger="1" duration="${LONG_MS}">x</flash-on>`);
    const transition = document.startViewTransition(() => update(el));
    await transition.updateCallbackDone;
    await expectWholePlay(el);
    await transition.finished;
  }

  // WebKit goes on running frames and animations behind the frozen picture.
  (isWebKit ? it.skip : it)('a play waits for the callback', () =>
    expectPlayAfter(async (el) => {
      el.trigger = 2;
      await askServer();
    }),
  );

  it('a play shows if its value changes last', () =>
    expectPlayAfter(async (el) => {
      await askServer();
      el.trigger = 2;
    }));
});

it('a play that has been painted runs on while the page is busy', async () => {
  const { el } = await mount('<flash-on effect="fade" duration="60s">x</flash-on>');
  el.play();
  await el.getAnimations()[0].ready;
  await painted();
  work();
  await painted();
  expect(el.getAnimations()[0].currentTime).to.be.above(HELD_UP_MS - 50);
});
