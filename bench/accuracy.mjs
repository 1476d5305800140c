// node bench/accuracy.mjs tables.json
// The file holds `{ columns, live, rows }` for each table. `live` names the columns that a feed moves.
import { readFileSync } from 'node:fs';
import { compare } from '../dist/tables/compare.js';
import { randomOf, score } from '../test/support/generated-tables.js';

const ROUNDS = 40;

const random = randomOf(1);
let total;
for (const table of JSON.parse(readFileSync(process.argv[2], 'utf8'))) {
  for (let round = 0; round < ROUNDS; round++) total = score(table, random, compare, total);
}
const percent = (part, whole) => `${((100 * part) / whole).toFixed(2)}%`;
console.log(`${percent(total.played, total.changes)} of ${total.changes} changes played`);
console.log(`${percent(total.falseSteps, total.steps)} of ${total.steps} steps had a false play`);
console.log(`${total.wrongWay} changes played in the wrong direction`);
