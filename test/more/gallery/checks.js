import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { measure } from './measure.js';
import { playToPeak, rest } from './page.js';
import { PIECES } from './pieces.js';

/** Enough changed pixels that a person notices. */
const VISIBLE_PIXELS = 100;

/**
 * Plays a whole sheet in a page with `evaluate` and `screenshot`, checks that it shows everywhere
 * and moves nothing, and returns the measures. `SCREENSHOTS=folder` keeps the pictures.
 */
export async function playSheet(page, library, properties, title) {
  const places = await page.evaluate(rest);
  const before = await page.screenshot();
  const placesAtPeak = await page.evaluate(playToPeak, properties);
  const after = await page.screenshot();
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/${title}.png`, after);

  const shifts = places.map((place, i) => Math.abs(place - placesAtPeak[i]));
  assert.ok(Math.max(...shifts) < 0.1, `neighbours moved by ${shifts}`);
  const cells = measure(before, after, Object.keys(PIECES[library]));
  expectAll(cells, 'changed', ({ changed }) => changed >= VISIBLE_PIXELS);
  return cells;
}

export function expectAll(cells, measure, holds) {
  const faults = cells.filter((cell) => !holds(cell));
  assert.deepEqual(
    faults.map((cell) => `${cell.name}: ${measure} ${JSON.stringify(cell[measure])}`),
    [],
  );
}

/** Those that a colour of the page's choosing should fill. */
export const fillable = (cells) => cells.filter(({ name }) => !/\((ring|round)\)/.test(name));

/** Coloured pieces keep their colour. Of the plain ones, half is tinted, evenly, and stays readable. */
export function expectGoodHighlight(all) {
  const coloured = all.filter(({ name }) => name.endsWith('(coloured)'));
  expectAll(coloured, 'dulledShare', ({ dulledShare }) => dulledShare < 0.1);
  const cells = all.filter(({ name }) => !name.endsWith(')'));
  expectAll(cells, 'tintedShare', ({ tintedShare }) => tintedShare >= 0.5);
  // The rest is left for borders, which lie over a tint.
  expectAll(cells, 'evenShare', ({ evenShare }) => evenShare >= 0.9);
  expectAll(
    cells,
    'contrast',
    ({ contrast }) => contrast.peak >= Math.min(3, contrast.rest * 0.75) - 0.05,
  );
}
