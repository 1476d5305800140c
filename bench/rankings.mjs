// node bench/rankings.mjs path/to/vega-datasets/data
// Rankings from one year to the next, in which every amount jumps: the hardest case without keys.
import { readFileSync } from 'node:fs';
import { groupBy } from '../dist/common/group-by.js';
import { compare } from '../dist/tables/compare.js';

const SIZES = [5, 10, 20];
/** `name` lists the columns that name a record, which no one of them does alone. */
const RANKINGS = {
  population: { name: ['age', 'sex'], amount: 'people' },
  jobs: { name: ['job', 'sex'], amount: 'count' },
  barley: { name: ['variety', 'site'], amount: 'yield' },
};

function topOf(records, { name, amount }, size, hasKeys) {
  return records
    .toSorted((a, b) => b[amount] - a[amount])
    .slice(0, size)
    .map((record) => {
      const id = name.map((column) => record[column]).join();
      const cells = new Map([...name, amount].map((column) => [column, `${record[column]}`]));
      return { id, key: hasKeys ? id : undefined, cells };
    });
}

function addStep(total, before, now, amount) {
  const { pairs, columns } = compare(before, now);
  const plays = (row) =>
    pairs.has(row) && columns.pair(pairs.get(row), row).some((cell) => cell.before !== cell.now);
  const changed = now.filter((row) =>
    before.some((old) => old.id === row.id && old.cells.get(amount) !== row.cells.get(amount)),
  );
  total.steps++;
  total.changes += changed.length;
  total.played += changed.filter((row) => pairs.get(row)?.id === row.id).length;
  total.falseSteps += now.some((row) => plays(row) && pairs.get(row).id !== row.id);
}

for (const [file, ranking] of Object.entries(RANKINGS)) {
  const records = JSON.parse(readFileSync(`${process.argv[2]}/${file}.json`, 'utf8'));
  const years = [...groupBy(records, ({ year }) => year).values()];
  for (const hasKeys of [false, true]) {
    const total = { steps: 0, changes: 0, played: 0, falseSteps: 0 };
    for (const size of SIZES) {
      const tops = years.map((year) => topOf(year, ranking, size, hasKeys));
      tops.slice(1).forEach((now, i) => addStep(total, tops[i], now, ranking.amount));
    }
    console.log(
      `${file}, ${hasKeys ? 'with' : 'without'} keys: ${total.played} of ${total.changes} changes played,`,
      `${total.falseSteps} of ${total.steps} steps had a false play`,
    );
  }
}
