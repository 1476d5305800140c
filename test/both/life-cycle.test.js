// Whatever the page and its clock do, every play ends once, and leaves nothing behind.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { isMini, mount } from '../support/helpers.js';
import { PLACES, STEPS, TRIGGERS, World } from '../support/random-steps.js';
import { openStoppedPage, runMicrotasks } from '../support/stopped-page.js';

const RUNS = 150;
const LONGEST_PLAY_MS = 2000;

/** Keeps account of the events and promises of every element that there has been. */
class Ledger extends World {
  create(options) {
    const el = super.create(options);
    // A successor may carry on a play, which has no events.
    const account = { open: 0, promises: 0, mayCarryOn: this.elements !== undefined };
    el.addEventListener('play-start', () => account.open++);
    el.addEventListener('play-end', () => account.open--);
    const { play, cancel } = el;
    el.play = async () => {
      account.isCalledOff = false;
      account.promises++;
      const completed = await play.call(el);
      account.promises--;
      return completed;
    };
    el.cancel = () => {
      account.isCalledOff = true;
      cancel.call(el);
    };
    accounts.set(el, account);
    return el;
  }

  take(step, i, pick) {
    // An element that comes, goes or gets an id may give another its value or its play.
    const isHandover = !TRIGGERS[step] || step === 'replace';
    for (const [el, account] of QUIET_STEPS[step] ? [] : accounts) {
      if (isHandover || el === this.elements[i]) account.isCalledOff = false;
      account.mayCarryOn ||= isHandover;
    }
    return ALL_STEPS[step](this, i, pick);
  }

  observe() {
    for (const [el, { open, promises, mayCarryOn, isCalledOff }] of accounts) {
      expect(open, 'starts less ends').to.be.oneOf(
        mayCarryOn && el.playing ? [0, 1] : [+el.playing],
      );
      expect(promises, 'unsettled promises').to.be.at.most(open);
      expect(el.playing && !!isCalledOff, 'a play that was called off').to.equal(false);
    }
    completedCount += this.log.splice(0).filter((entry) => entry?.[2]?.completed).length;
  }
}
const accounts = new Map();
let completedCount = 0;
let idCount = 0;

const REACTIONS = [
  (el) => el.play(),
  (el) => el.cancel(),
  (el) => (el.disabled = true),
  (el) => el.remove(),
  (el) => [el.cancel(), (el.disabled = true)],
];

/** These give no element a reason to play, unless through `play()`. */
const QUIET_STEPS = {
  wait: STEPS.wait,
  cancel: STEPS.cancel,
  disable: STEPS.disable,
  reduceMotion: STEPS.reduceMotion,
  duration: ({ elements }, i, pick) =>
    (elements[i].duration = [0, 0, 1, 20, 80, 600, LONGEST_PLAY_MS][pick % 7]),
  newId({ elements }, i) {
    if (elements[i].id) accounts.get(elements[i]).isCalledOff = true;
    elements[i].id = `new-${idCount++}`;
  },
  listen({ elements }, i, pick) {
    const other = elements[(i + (pick % 7 < 2)) % PLACES];
    const react = () => REACTIONS[pick % 5](other);
    elements[i].addEventListener(pick % 2 ? 'play-start' : 'play-end', react, {
      once: pick % 3 > 0,
    });
  },
  work: ({ page }, _, pick) => page.work([30, 80, 700][pick % 3]),
  frames: ({ page }, _, pick) => (page.hasFrames = pick % 2 === 0),
  installFakeClock: ({ page }) => page.installFakeClock(),
  tick: ({ page }, _, pick) => page.tick([16, 100, 700][pick % 3]),
  removeFakeClock: ({ page }) => page.removeFakeClock(),
  cancelAnimation: ({ page }, i) => page.timeline.animations[i]?.cancel(),
  finishAnimation: ({ page }, i) => page.timeline.animations[i]?.finish(),
};
const ALL_STEPS = { ...STEPS, ...QUIET_STEPS };

/** The next step comes at once, a microtask later, or in a task of its own. */
async function pause(world, gap) {
  if (gap === 1) await null;
  if (gap < 2) return;
  await runMicrotasks();
  world.observe();
}

/** How a new element plays: its progress, every 50 ms. */
async function playOfNewElement(page) {
  const el = page.document.body.appendChild(page.document.createElement('flash-on'));
  Object.assign(el, { textContent: 'x', trigger: 0, duration: 200 });
  await page.pass(160 - (page.clock.now % 16));
  el.trigger++;
  const story = [];
  for (let count = 0; count < 6; count++) {
    await page.pass(50);
    story.push([el.playing, ...page.timeline.animations.map(({ currentTime }) => currentTime)]);
  }
  el.remove();
  return story;
}

it('every play ends once, under any clock', async () => {
  const { root } = await mount();
  const open = () => openStoppedPage(root, isMini ? 'flash-on-mini' : 'flash-on');
  let page = await open();
  const onFreshPage = await playOfNewElement(page);
  expect(onFreshPage.map(([playing]) => +playing)).to.eql([1, 1, 1, 1, 0, 0]);

  async function check(steps) {
    accounts.clear();
    const world = new Ledger(page, idCount++);
    await page.pass(20);
    for (const [step, i, pick, gap] of steps) {
      const result = world.take(step, i, pick);
      if (result instanceof Promise) await result;
      await pause(world, gap);
    }

    // What waited on a fake clock is asked of the real one once any element uses that.
    page.removeFakeClock();
    await playOfNewElement(page);
    // Listeners that answer an end with a play would go on for ever.
    for (const el of accounts.keys()) el.disabled = true;
    await page.pass(2 * LONGEST_PLAY_MS);
    world.observe();
    expect([...accounts.keys()].filter((el) => el.playing)).to.have.length(0, 'plays left');

    Object.assign(page, { hasFrames: true, reducesMotion: false });
    await page.pass(200);
    const { clock, timeline } = page;
    const left = [clock.timers.size, clock.frames.size, timeline.animations.length];
    expect(left, 'timers, frame requests and animations').to.eql([0, 0, 0]);
    expect(await playOfNewElement(page)).to.eql(onFreshPage);
  }

  /** A page that has failed may be in any state, so the search for a smaller case takes a new one. */
  const checkOrReopen = (steps) =>
    check(steps).catch(async (error) => {
      root.replaceChildren();
      page = await open();
      throw error;
    });

  const name = fc.constantFrom(...Object.keys(ALL_STEPS), 'wait', 'wait', 'play', 'change');
  const step = fc.tuple(name, fc.nat(PLACES - 1), fc.nat(999), fc.nat(3));
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), checkOrReopen), {
    seed: 1,
    numRuns: RUNS,
    includeErrorInReport: true,
  });
  expect(completedCount, 'plays that completed').to.be.above(RUNS / 2);
}).timeout(110_000);
