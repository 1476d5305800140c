import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compareAll } from '../../dist/tables/compare-all.js';
import { compare } from '../../dist/tables/compare.js';
import { hasJumped, isAmount, isReworded, waitsAfter } from '../../dist/tables/texts.js';
import {
  STEPS,
  generatedFeed,
  generatedTable,
  randomOf,
  score,
  scoreFeed,
} from '../support/generated-tables.js';

/** `'Item, Price: Tea, 4; k=Jam, 3'`: headers if any, then rows, each with a key if any. `?` waits. */
function parse(text) {
  const [body, head] = text.split(': ').reverse();
  return (body ? body.split('; ') : []).map((row) => {
    const [cells, key] = row.split('=').reverse();
    const entries = cells
      .split(', ')
      .map((cell, i) => [head?.split(', ')[i] ?? i, cell === '?' ? undefined : cell]);
    return { key, cells: new Map(entries) };
  });
}

const textOf = ({ cells }) => [...cells.values()].join(' ');

/** Changes as `before>now`, and new rows as `+texts`. `|` parts tables. */
function newsOf(...drawings) {
  let [past, found] = [{ tables: [], gone: [] }];
  for (const drawing of drawings) {
    found = compareAll(
      past,
      drawing
        .split(' | ')
        .map(parse)
        .filter(([row]) => row),
    );
    past = found.next;
  }
  const changes = found.pairs.flatMap(({ old, row, columns, hasReturned }) =>
    columns
      .pair(old, row)
      .filter(
        ({ column, before, now }) => !hasReturned && before !== now && column !== columns.counter,
      ),
  );
  return [
    ...changes.map(({ before, now }) => `${before}>${now}`),
    ...found.added.map((row) => `+${textOf(row)}`),
  ]
    .sort()
    .join(' ');
}

// The drawings of a table, and then the news in the last.
const RULES = {
  'a key is believed': [
    ['a=Tea, 4; b=Jam, 3', 'b=Tea, 4; a=Tea, 4', '3>4 Jam>Tea'],
    ['a=Tea, 4; b=Jam, 3', 'c=Tea, 5; b=Jam, 3', '+Tea 5'],
    ['x=Tea, 4; x=Jam, 3', 'x=Jam, 3; x=Tea, 5', '4>5'],
  ],
  'equal rows are one': [
    ['Tea, 4; Jam, 3', 'Jam, 3; Tea, 4', ''],
    ['4; 3; 7', '3; 3; 7', '4>3'],
  ],
  'a name tells a row, in any column': [
    [
      'lint, Busy, 10; test, Busy, 20',
      'lint, Done, 99; test, Lost, 70',
      '10>99 20>70 Busy>Done Busy>Lost',
    ],
    ['Busy, web, 4; Idle, db, 3', 'Down, web, 4; Busy, db, 3', 'Busy>Down Idle>Busy'],
    ['9:01, web, 40; 9:00, db, 30', '9:03, db, 90; 9:02, web, 40', '30>90 9:00>9:03 9:01>9:02'],
    ['P1, Ann, 90; P2, Bo, 80; P3, Cy, 70', 'P1, Bo, 80; P2, Ann, 90; P3, Cy, 70', /^[^9]*$/],
  ],
  'words tell a row together': [
    ['web-1 40%; web-2 70%', 'web-2 60%; web-1 40%', 'web-2 70%>web-2 60%'],
    [
      'EU, Wind, 4; EU, Sun, 3; US, Wind, 8; US, Sun, 6',
      'US, Sun, 9; US, Wind, 8; EU, Sun, 3; EU, Wind, 1',
      '4>1 6>9',
    ],
    ['Tea 4; Jam 3', 'Jam 2; Tea 5', 'Jam 3>Jam 2 Tea 4>Tea 5'],
    [
      'Oak, 9, 20; Elm, 5, 16; Ash, 2, 14; Fir, 1, 12; Yew, 1, 11; Bay, 0, 9',
      'Oak, 9, 20; Elm, 5, 16; Ash, 2, 14; Yew, 1, 13; Fir, 1, 12; Bay, 0, 9',
      '11>13',
    ],
    [
      'Cook, men, 90; Clerk, men, 80; Cook, women, 70; Clerk, women, 60; Miner, men, 50',
      'Clerk, women, 99; Cook, men, 85; Miner, men, 75; Clerk, men, 65; Cook, women, 55',
      '50>75 60>99 70>55 80>65 90>85',
    ],
    [
      '0, men, 90; 0, women, 80; 5, men, 70; 5, women, 60',
      '5, men, 99; 0, men, 95; 5, women, 75; 0, women, 65',
      '60>75 70>99 80>65 90>95',
    ],
  ],
  'statuses beside order numbers are no names': [
    [
      '1001, New, 20; 1002, Paid, 35; 1003, Sent, 50',
      '1001, Paid, 20; 1002, Sent, 35; 1003, New, 50',
      'New>Paid Paid>Sent Sent>New',
    ],
    [
      '1001, New, 20; 1005, Paid, 35; 1009, Sent, 50',
      '1001, Paid, 21; 1005, Sent, 36; 1009, Done, 51',
      /^(?!.*(35>21|50>36))/,
    ],
  ],
  'in a ranking, one record gives way to another': [
    [
      'Oak, 7, 19; Elm, 7, 12; Ash, 7, 10',
      'Oak, 8, 22; Elm, 7, 12; Fir, 7, 10',
      '+Fir 7 10 19>22 7>8',
    ],
    [
      'Oak, 7, 4, 19; Elm, 7, 2, 12; Ash, 7, 1, 10',
      'Oak, 7, 4, 19; Elm, 7, 2, 12; Fir, 7, 3, 10',
      '+Fir 7 3 10',
    ],
  ],
  'amounts tell a row if most of them stay': [
    [
      '7, 40, 90; 7, 42, 92; 3, 1, 1; 9, 2, 2; 4, 3, 3; 1, 4, 4',
      '7, 42, 91; 7, 43, 93; 3, 1, 1; 9, 2, 2; 4, 3, 3; 1, 4, 4',
      '40>42 42>43 90>91 92>93',
    ],
    ['17, 52, 33; 81, 26, 44', '81, 26, 49; 17, 50, 33', '44>49 52>50'],
    ['17, 52, 33; 81, 26, 44', '17, 90, 12; 60, 71, 85', ''],
  ],
  'an edit stays in its place': [
    ['Tea, 4; Jam, 3', 'Rye, 4; Jam, 3', 'Tea>Rye'],
    ['Tea, 4; Jam, 3', 'Rye, 70; Jam, 3', '+Rye 70'],
    ['Ann, hi; Ann, so', 'Ann, hi; Ann, so what', 'so>so what'],
    ['Ann, hi; Ann, so', 'Ann, hi; Ann, so what; Bo, no', '+Bo no so>so what'],
    ['120, 45, 3', '200, 90, 9', '120>200 3>9 45>90'],
  ],
  'another page is no news': [
    ['Ann, Mon, 4; Bo, Tue, 3', 'Cy, Mon, 5; Di, Tue, 2', ''],
    ['Tea, 4', 'Jam, 9', ''],
    ['Price: 4; 3', 'Price: 8; 9', ''],
  ],
  'columns go by their headers, or else by what they show': [
    ['Item, Bid, Ask: Tea, 4, 5', 'Item, Bid, Ask: Tea, 5, 4', '4>5 5>4'],
    ['Item, 2024: Tea, 4', 'Item, 2025: Tea, 5', ''],
    ['Tea, 4, 5; Jam, 2, 3', 'Tea, 5, 4; Jam, 3, 2', ''],
    ['Tea, 4, 5; Jam, 2, 3', 'Tea, 5, 4; Jam, 2, 3', '4>5 5>4'],
  ],
  'a count of the rows is no value': [
    ['1, Tea, 4; 2, Jam, 3', '1, Rye, 8; 2, Tea, 4; 3, Jam, 3', '+1 Rye 8'],
    ['1, Tea; 5, Jam', '2, Tea; 5, Jam', '1>2'],
    ['Core, Load: 1, 40; 2, 50; 3, 60', 'Core, Load: 1, 90; 2, 10; 3, 20', '40>90 50>10 60>20'],
  ],
  'a feed has new rows at one end': [
    ['c; b; a', 'f; e; d; c', '+d +e +f'],
    ['#3; #2; #1', '#5; #4; #3', '+#4 +#5'],
    ['Ann, hi; Bo, yo; Cy, ok', 'Bo, yo; Cy, ok; Ann, bye', '+Ann bye'],
    ['a; b; c; d; e', 'a; c; e; g; i', ''],
    ['Bo, 2; Ned, 1; Al, 7', 'Cy, 3; Bo, 2; Ned, 1', 'Ned, 9; Cy, 3; Bo, 2', '+Ned 9'],
    ['b; a; x', 'c; b; a', 'd; c; b', 'x; d; c', '+x'],
    ['b; a; x', 'c; b; a', 'b; a; x', ''],
    ['b; ok; a; x', 'c; b; ok; a', 'ok; c; b; ok', '+ok'],
    ['b; ok; x', 'c; b; ok', 'ok; b; c', ''],
  ],
  'a row that comes back is not new': [
    ['a; b; c', 'b', 'a; b; c', ''],
    ['ERROR c; b; a', 'b; a', 'ERROR disk full; b; a', '+ERROR disk full'],
    ['a; b; c | x; y', 'a; b | x; y; c', ''],
    ['a; b | x; y', 'c; a; b | x; y', 'c; a | b; x; y', ''],
  ],
  'each table is compared on its own': [
    ['Tea, 4; Jam, 3 | Tea, 7; Jam, 6', 'Tea, 4; Jam, 3 | Tea, 4; Jam, 6', '7>4'],
    ['Bid, 4; Ask, 5 | Bid, 7; Ask, 8', 'Bid, 7; Ask, 8 | Bid, 4; Ask, 5', ''],
  ],
  'waiting is no value': [
    ['Tea, 4; Jam, 3', 'Tea, ?; Jam, —', ''],
    ['Tea, 4; Jam, 3', '', 'Tea, 5; Jam, 3', '4>5'],
    ['Tea 4; Jam 3', 'Loading...', 'Tea 5; Jam 3', 'Tea 4>Tea 5'],
    ['a; b', '', 'c', '+c'],
    ['saved', '', 'sent', '+sent'],
  ],
};

for (const [rule, cases] of Object.entries(RULES)) {
  describe(rule, () => {
    for (const drawings of cases) {
      const expected = drawings.pop();
      test(drawings.join(' → '), () =>
        (expected.test ? assert.match : assert.equal)(newsOf(...drawings), expected),
      );
    }
  });
}

test('texts are of their kinds', () => {
  const amounts = [
    '4',
    '-89.23450472',
    '$1,204.50',
    'CHF 9',
    '30 BTC',
    '+1.25 (+0.5%)',
    '1.204.500',
  ];
  const others = [
    'Tea',
    'INV-1',
    '#1003',
    '2026-01-05',
    '1/5/2026',
    '5.1.2026',
    '10:04',
    '4 new messages from Ann',
  ];
  assert.deepEqual([...amounts, ...others].filter(isAmount), amounts);
  assert.deepEqual(
    [hasJumped('0', '1'), hasJumped('$100', '$109'), hasJumped('100', '80')],
    [false, false, true],
  );
  assert.deepEqual([isReworded('Green tea', 'Tea'), isReworded('A1', 'A12')], [true, false]);
  assert.deepEqual([waitsAfter('4', 'Loading…'), waitsAfter('Queued', 'Running…')], [true, false]);
});

for (const [name, steps] of Object.entries(STEPS)) {
  test(`on generated tables, nearly all changes play, few steps play falsely, and no direction is wrong: ${name}`, (t) => {
    const random = randomOf(1);
    let total;
    for (let i = 0; i < 150; i++)
      total = score(generatedTable(random), random, compare, steps, total);
    t.diagnostic(JSON.stringify(total));
    assert.ok(total.played / total.changes >= 0.99);
    assert.ok(total.falseSteps / total.steps <= 0.002);
    assert.equal(total.wrongWay, 0);
  });
}

test('every row of a long capped feed is new, and the rows that have left are not read', () => {
  const random = randomOf(1);
  let reads = 0;
  function countingReads(past, tables) {
    const gone = past.gone.slice(0, 50).map((row) => ({
      get cells() {
        reads++;
        return row.cells;
      },
    }));
    return compareAll({ ...past, gone }, tables);
  }
  const { played, changes, falseSteps } = scoreFeed(
    generatedFeed(random, 2000),
    random,
    countingReads,
  );
  assert.deepEqual([played, falseSteps, reads], [changes, 0, 0]);
});

test('the work grows in line with the table, also when all rows change and texts are few', () => {
  function readsFor(count) {
    let reads = 0;
    class Counted extends Map {
      get(column) {
        reads++;
        return super.get(column);
      }
    }
    const tableOf = (shift) =>
      Array.from({ length: count }, (_, i) => ({
        cells: new Counted([
          ['Status', 'abc'[i % 3]],
          ['Team', `T${i % 40}`],
          ['Load', `${(i * 7 + shift) % 97}.${shift}`],
        ]),
      }));
    compare(tableOf(0), tableOf(1));
    return reads;
  }
  assert.ok(readsFor(5000) < 12 * readsFor(500));
});
