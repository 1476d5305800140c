// Fills in and submits the forms of docs/forms.md, and sees which of their fields play.
import assert from 'node:assert/strict';
import { recipe } from '../../../e2e/support/recipes.js';
import { painted } from '../../../e2e/support/site.js';

const VALID = { Name: 'Tea', Email: 'tea@example.com' };

/** The fields that are left empty for each submit: the same twice, one mended, the other, and none. */
const SUBMITS = [['Email', 'Name'], ['Email', 'Name'], ['Email'], ['Name'], []];

/** A block of the page, with plays so long that none is over before it is looked at. */
export const code = (name) =>
  recipe('forms', name).replaceAll('<flash-on', '<flash-on duration="600s"');

/** Replaces a part of a recipe, which must have it. */
export function edited(text, part, replacement) {
  const result = text.replace(part, replacement);
  assert.notEqual(result, text, `The recipe has no ${part}`);
  return result;
}

/** Runs in the page. */
function watchFields() {
  const ours = () => document.getAnimations().filter((one) => one.constructor === Animation);
  const fields = () => [...document.querySelectorAll('form > :is(label, mat-form-field)')];
  const nameOf = (field) => /Name|Email/.exec(field.textContent)[0];
  const namesOf = (animations) =>
    fields()
      .filter((field) =>
        animations.some(
          ({ effect: { target } }) => field.contains(target) || target.contains(field),
        ),
      )
      .map(nameOf)
      .sort();

  function showsAtPeak(animation) {
    const { target, pseudoElement } = animation.effect;
    const [rest, peak] = [0, 0.5].map((part) => {
      animation.currentTime = animation.effect.getComputedTiming().endTime * part;
      const { background, boxShadow, outline } = getComputedStyle(target, pseudoElement);
      return [background, boxShadow, outline, Math.round(target.getBoundingClientRect().x)].join();
    });
    return rest !== peak;
  }

  // Looking in every frame also catches a valid field that plays only until its mark is taken off.
  const played = new Set();
  (function look() {
    for (const name of namesOf(ours())) played.add(name);
    requestAnimationFrame(look);
  })();

  window.fields = {
    playing: () => namesOf(ours()),
    holding: (mark) =>
      fields()
        .filter((field) => field.querySelector(mark))
        .map(nameOf),
    /** Leaves the plays paused at their peak. */
    read() {
      for (const animation of ours()) animation.pause();
      return { played: [...played].sort(), shown: namesOf(ours().filter(showsAtPeak)) };
    },
    reset() {
      for (const tag of document.querySelectorAll('flash-on')) tag.cancel();
      played.clear();
    },
  };
}

/** Opens a form, and waits until it has settled. Nothing may play by then. */
export async function openForm(site) {
  const page = await site.open();
  await page.addInitScript(watchFields);
  await page.goto('/');
  await page.getByLabel('Name').waitFor();
  await expectPlaying(page, [], 'on load');
  return page;
}

export const submit = (page) => page.getByRole('button', { name: 'Send' }).click();

/** Waits for these fields to play. Each must show at its peak, and no other may have played. */
export async function expectPlaying(page, names, message) {
  await page.waitForFunction(
    (names) => names.every((name) => window.fields.playing().includes(name)),
    names,
  );
  await painted(page);
  await painted(page);
  assert.deepEqual(await page.evaluate('fields.read()'), { played: names, shown: names }, message);
}

/**
 * Submits a form five times, and expects just its invalid fields to play each time.
 * `mark` selects what a library takes off a field as it is mended.
 * `answered` waits until a submit has been dealt with.
 */
export async function expectInvalidFieldsToPlay(page, { mark, answered }) {
  for (const [index, invalid] of SUBMITS.entries()) {
    await page.evaluate('fields.reset()');
    for (const [name, value] of Object.entries(index ? VALID : {}))
      await page.getByLabel(name).fill(invalid.includes(name) ? '' : value);
    if (mark)
      await page.waitForFunction(
        ([mark, invalid]) => window.fields.holding(mark).every((name) => invalid.includes(name)),
        [mark, invalid],
      );
    await expectPlaying(page, [], `before submit ${index + 1}`);
    await submit(page);
    await answered({ attempts: index + 1, isValid: !invalid.length });
    await expectPlaying(page, invalid, `submit ${index + 1}`);
  }
}

/** For a form that sets `isSaved` once it is valid and submitted. */
export const savedIn =
  (page) =>
  ({ isValid }) =>
    isValid && page.waitForFunction('window.isSaved');
