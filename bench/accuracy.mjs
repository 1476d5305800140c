// node bench/accuracy.mjs path/to/vega-datasets/data
import { compareAll } from '../dist/tables/compare-all.js';
import { compare } from '../dist/tables/compare.js';
import {
  STEPS,
  generatedFeed,
  randomOf,
  score,
  scoreFeed,
} from '../test/support/generated-tables.js';
import { realTables } from './real-tables.mjs';

const ROUNDS = 40;
const LONG_FEED_ROWS = 10_000;

const tables = realTables(process.argv[2]);
const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;

function report(name, tables, rounds, add) {
  const random = randomOf(1);
  let total;
  for (const table of tables) for (let i = 0; i < rounds; i++) total = add(table, random, total);
  const { played, changes, falseSteps, steps, wrongWay } = total;
  console.log(
    `${name}: ${percent(played, changes)} of ${changes} changes played,`,
    `${percent(falseSteps, steps)} of ${steps} steps had a false play, ${wrongWay} wrong directions`,
  );
}

for (const [name, steps] of Object.entries(STEPS))
  report(name, tables, ROUNDS, (table, random, total) =>
    score(table, random, compare, steps, total),
  );
const asFeed = (table, random, total) => scoreFeed(table, random, compareAll, total);
report('as feeds', tables, ROUNDS, asFeed);
report('a long feed', [generatedFeed(randomOf(2), LONG_FEED_ROWS)], 1, asFeed);
