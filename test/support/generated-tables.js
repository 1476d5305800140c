// Seeded tables of several kinds, and what pages do to them. A record keeps its `id`, so the right plays are known.

const SYLLABLES = 'ba ko ri mu te san lo vi del nar'.split(' ');
const FEED_ROWS = 8;

export function randomOf(seed) {
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  return { below, pick: (all) => all[below(all.length)] };
}

const nameOf = (n) => [...`${n + 100}`].map((digit) => SYLLABLES[digit]).join('');

const NAMING = {
  name: (i) => nameOf((i * 37) % 900),
  invoice: (i) => `INV-${2000 + i}`,
  date: (i) => new Date(2e12 + i * 864e5).toISOString().slice(0, 10),
};
const OTHER = {
  status: ({ pick }) => pick(['Open', 'Paid', 'Late']),
  city: ({ below }) => nameOf(below(12)),
  link: () => 'Edit',
};
const LIVE = {
  price: ({ below }) => (10 + below(99_000) / 100).toFixed(2),
  count: ({ below }) => `${below(9)}`,
  load: ({ below }) => `${below(100)}`,
  volume: ({ below }) => `${below(50_000)}`,
};

/** 80 records, with a column that names them, some of words and some of amounts, in any order. */
export function generatedTable(random) {
  const some = (kinds) => Object.keys(kinds).filter(() => random.below(3));
  const live = [...new Set(['price', ...some(LIVE)])];
  const columns = [];
  for (const column of [random.pick(Object.keys(NAMING)), ...some(OTHER), ...live]) {
    columns.splice(random.below(columns.length + 1), 0, column);
  }
  const cellOf = (column, i) => NAMING[column]?.(i) ?? (OTHER[column] ?? LIVE[column])(random);
  const rows = Array.from({ length: 80 }, (_, i) => columns.map((column) => cellOf(column, i)));
  return { columns, live, rows };
}

/** Each takes the view, which it may change or replace. */
function stepsOn({ columns, live }, all, at, size, { below, pick }) {
  const liveColumns = live.map((name) => columns.indexOf(name));
  const column = pick(liveColumns);
  const words = [...columns.keys()].filter((i) => /\p{L}/u.test(all[0].texts[i]));
  function move({ texts }, i) {
    const [value, places] = [Number(texts[i]), texts[i].split('.')[1]?.length ?? 0];
    const step = Math.max(10 ** -places, (Math.abs(value) * below(300)) / 10_000);
    if (texts[i] && !isNaN(value)) texts[i] = (value + pick([step, -step])).toFixed(places);
  }
  function jump({ texts }, i) {
    const places = texts[i].split('.')[1]?.length ?? 0;
    if (texts[i] && !isNaN(texts[i]))
      texts[i] = ((Number(texts[i]) * (50 + below(120))) / 100 + 1).toFixed(places);
  }
  /** Shows the view sorted, makes a change, and sorts it anew. */
  const whileSorted = (change) => (view, show) => {
    view.rows.sort(by(column));
    show();
    change(view.rows);
    view.rows.sort(by(column));
  };
  const few = (rows, i) => [1, 2, 3].forEach(() => move(pick(rows), i ?? pick(liveColumns)));
  const three = (row) => liveColumns.slice(0, 3).forEach((i) => move(row, i));
  const by = (i) => (a, b) => a.texts[i] - b.texts[i] || a.texts[i].localeCompare(b.texts[i]);
  return {
    'a few cells': (view) => few(view.rows),
    'a column': (view) => view.rows.forEach((row) => move(row, column)),
    'a row': (view) => liveColumns.forEach(move.bind(null, pick(view.rows))),
    'half the rows': (view) => view.rows.forEach((row) => below(2) && three(row)),
    'all rows': (view) => view.rows.forEach(three),
    'a word': (view) => words.length && (pick(view.rows).texts[pick(words)] = 'Closed'),
    'changes while sorted': whileSorted((rows) => few(rows, column)),
    'changes while scrolling': (view) => few((view.rows = all.slice(at + 3, at + 3 + size))),
    'sorting the view': (view) => view.rows.sort(by(below(columns.length))),
    'sorting all': (view) => (view.rows = all.toSorted(by(below(columns.length))).slice(0, size)),
    paging: (view) => (view.rows = all.slice(at + size, at + 2 * size)),
    filtering: (view) => (view.rows = all.filter((_, i) => i >= at && below(2)).slice(0, size)),
    'one in and one out': ({ rows }) => {
      rows.splice(below(size), 1);
      rows.splice(below(size), 0, all[at + size]);
    },
    deleting: ({ rows }) => rows.splice(below(size), 1),
    'hiding a column': ({ shown }) => shown.splice(below(shown.length), 1),
    'moving a column': ({ shown }) => shown.push(...shown.splice(below(shown.length), 1)),
    'a few jumps': ({ rows }) => [1, 2].forEach(() => jump(pick(rows), pick(liveColumns))),
    'a row overtakes': whileSorted((rows) => jump(pick(rows), column)),
    'all rows jump and overtake': whileSorted((rows) => rows.forEach((row) => jump(row, column))),
  };
}

/** The steps from `first` up to `last`: those of small moves, and those of jumps. */
export const STEPS = { small: [0, 16], jumps: [16, 19] };

const emptyScore = () => ({ steps: 0, changes: 0, played: 0, falseSteps: 0, wrongWay: 0 });

/** Takes each step on 4, 10 and 20 rows of a table, and adds what `compare` makes of it to a score. */
export function score(table, random, compare, [first, last], total = emptyScore()) {
  for (const size of [4, 10, 20].filter((size) => 2 * size + 3 < table.rows.length)) {
    for (let step = first; step < last; step++) {
      const all = table.rows.map((texts, id) => ({
        id,
        texts: texts.map((text) => `${text ?? ''}`),
      }));
      const at = random.below(all.length - 2 * size - 3);
      const view = { rows: all.slice(at, at + size), shown: [...table.columns.keys()] };
      const read = () =>
        view.rows.map(({ id, texts }) => ({
          id,
          cells: new Map(view.shown.map((i) => [table.columns[i], texts[i]])),
        }));
      let before = read();
      Object.values(stepsOn(table, all, at, size, random))[step](view, () => (before = read()));

      const now = read();
      const { pairs, columns } = compare(before, now);
      let isFalse = false;
      for (const row of now) {
        const truth = before.find(({ id }) => id === row.id)?.cells ?? row.cells;
        total.changes += [...row.cells].filter(
          ([column, text]) => truth.get(column) !== text,
        ).length;
        for (const cell of pairs.has(row) ? columns.pair(pairs.get(row), row) : []) {
          if (cell.before === cell.now || cell.column === columns.counter) continue;
          const was = truth.get(cell.column);
          if (was === cell.now) isFalse = true;
          else total.played++;
          if ((cell.now - was) * (cell.now - cell.before) < 0) total.wrongWay++;
        }
      }
      total.steps++;
      total.falseSteps += isFalse;
    }
  }
  return total;
}

/** Runs a table's rows through a feed of eight, one to three at a time, and scores the new ones. */
export function scoreFeed({ columns, rows }, random, compareAll, total = emptyScore()) {
  const shown = (end) =>
    rows
      .slice(end - FEED_ROWS, end)
      .reverse()
      .map((texts, i) => ({
        id: end - i,
        cells: new Map(columns.map((column, j) => [column, `${texts[j] ?? ''}`])),
      }));
  let past = compareAll({ tables: [], gone: [] }, [shown(FEED_ROWS)]).next;
  for (
    let last = FEED_ROWS, end;
    (end = last + random.pick([1, 1, 1, 2, 3])) <= rows.length;
    last = end
  ) {
    const { added, pairs, next } = compareAll(past, [shown(end)]);
    const isChanged = ({ old, row, columns, hasReturned }) =>
      !hasReturned && columns.pair(old, row).some(({ before, now }) => before !== now);
    total.steps++;
    total.changes += end - last;
    total.played += added.filter(({ id }) => id > last).length;
    total.falseSteps += added.some(({ id }) => id <= last) || pairs.some(isChanged);
    past = next;
  }
  return total;
}

/** Rows such as `Ned, bought, $205`, from twenty names. */
export const generatedFeed = ({ below, pick }, count) => ({
  columns: ['Who', 'Did', 'Amount'],
  rows: Array.from({ length: count }, () => [
    nameOf(below(20)),
    pick(['bought', 'sold']),
    `$${below(900)}`,
  ]),
});
