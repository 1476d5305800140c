import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { SCRIPTS, painted, playsIn } from './site.js';

export const tag = (attributes, content) => `<flash-on id="el" ${attributes}>${content}</flash-on>`;
export const script = (code) => `<script>${code}</script>`;

export const run = (code) => (page) => page.evaluate(code);

export const toPeak = (page) =>
  page.evaluate(async () => {
    Object.assign(window.el, { duration: '60s' }).play();
    await new Promise(requestAnimationFrame);
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = 30_000;
    }
  });
export const atPeak = (code) => (page) => toPeak(page).then(() => page.evaluate(code));
export function differ(...images) {
  const [a, b] = images.map((image) => PNG.sync.read(image).data);
  return a.some((level, i) => Math.abs(level - b[i]) > 24);
}
export async function showsAtPeak(page) {
  const rest = await page.screenshot();
  await toPeak(page);
  return differ(rest, await page.screenshot());
}

export const topAt = (selector) => `(({ x, y }) => document.elementFromPoint(x + 3, y + 8))(
  document.querySelector('${selector}').getBoundingClientRect()).localName`;

export const playsAfter = (act) => async (page) => {
  await playsIn(page);
  await act(page);
  return (await playsIn(page)).length > 0;
};
export const staysStillAfter = (act) => async (page) => !(await playsAfter(act)(page));

/**
 * Shows each row's symptom, and then its cure, on both builds or `only` one. A row's `html` takes
 * whether the cure is applied, and its `isRight` says whether the page then behaves. A row with
 * a `head` loads the script itself.
 */
export function testCures(site, rows) {
  for (const [name, { only, head, html, isRight }] of Object.entries(rows)) {
    for (const build of only ? [only] : Object.keys(SCRIPTS)) {
      test(`${name}, in ${build}`, async () => {
        const results = [];
        for (const cured of [false, true]) {
          const page = await site.show(await html(cured), head ?? SCRIPTS[build]);
          await painted(page);
          results.push(await isRight(page, cured));
        }
        assert.deepEqual(results, [false, true]);
      });
    }
  }
}
