import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCRIPTS, painted, playsIn } from './site.js';

export const playsAfter = (act) => async (page) => {
  await playsIn(page);
  await act(page);
  return (await playsIn(page)).length > 0;
};
export const staysStillAfter = (act) => async (page) => !(await playsAfter(act)(page));

/**
 * Shows each row's symptom, and then its cure, on both builds or `only` one. A row's `html` takes
 * whether the cure is applied, and its `isRight` says whether the page then behaves.
 */
export function testCures(site, rows) {
  for (const [name, { only, html, isRight }] of Object.entries(rows)) {
    for (const build of only ? [only] : Object.keys(SCRIPTS)) {
      test(`${name}, in ${build}`, async () => {
        const results = [];
        for (const cured of [false, true]) {
          const page = await site.show(await html(cured), SCRIPTS[build]);
          await painted(page);
          results.push(await isRight(page));
        }
        assert.deepEqual(results, [false, true]);
      });
    }
  }
}
