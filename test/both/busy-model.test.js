// Content that changes in every frame of a busy page. The model: a play's time is the page's time.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount, nextFrame } from '../support/helpers.js';

const DURATION_MS = 400;
const SCRIPT_MS = 12;
/** Counted in frames, and not in time, so that a slow machine does not fail it. */
const SLACK_FRAMES = 5;

const CHANGES = {
  text: (el, n) => (el.querySelector('span').textContent = n),
  'a text node': (el, n) => (el.querySelector('span').firstChild.data = n),
  'a style': (el, n) => (el.querySelector('span').style.paddingLeft = `${n % 5}px`),
  'a class': (el, n) => (el.className = `frame-${n}`),
  'the markup': (el, n) => (el.querySelector('span').outerHTML = `<span>${n}</span>`),
  'a play inside': (el) => el.querySelector('blink-on')?.play(),
};
const CONTENTS = [
  '<span>0</span>',
  '<button><span>0</span></button>',
  '<p><blink-on effect="fade" duration="50"><span>0</span></blink-on></p>',
];
const STARTS = { trigger: (el) => el.trigger++, call: (el) => el.play() };

function keepBusy() {
  const end = performance.now() + SCRIPT_MS;
  while (performance.now() < end);
}

/** Plays, and changes the content until the play ends, or is long overdue. */
async function expectOnTime(content, effect, start, changes) {
  const { el, root } = await mount(
    `<flash-on trigger="0" effect="${effect}" duration="${DURATION_MS}">${content}</flash-on>`,
  );
  let completed;
  el.addEventListener('play-end', ({ detail }) => (completed = detail.completed));
  STARTS[start](el);
  let [startedAt, lateFrames, stillFrames] = [undefined, 0, 0];
  for (let frame = 0; completed === undefined && lateFrames <= SLACK_FRAMES; frame++) {
    const now = await nextFrame();
    startedAt ??= now;
    if (now - startedAt > DURATION_MS) lateFrames++;
    if (el.getAnimations({ subtree: true }).every(({ currentTime }) => !currentTime)) stillFrames++;
    for (const change of changes) CHANGES[change](el, frame);
    keepBusy();
  }
  root.remove();
  expect(completed).to.equal(true);
  expect(stillFrames).to.be.at.most(SLACK_FRAMES);
}

describe('on a busy page, a play runs and ends on time', () => {
  for (const change of Object.keys(CHANGES))
    it(`with ${change} in every frame`, () =>
      expectOnTime(CONTENTS[change === 'a play inside' ? 2 : 0], 'highlight', 'trigger', [change]));

  it('whatever else changes in every frame', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...CONTENTS),
        fc.constantFrom('highlight', 'scale', 'shake', 'fade', 'blur ring'),
        fc.constantFrom(...Object.keys(STARTS)),
        fc.subarray(Object.keys(CHANGES), { minLength: 1 }),
        expectOnTime,
      ),
      { seed: 2, numRuns: 15, endOnFailure: true, includeErrorInReport: true },
    ));
});
