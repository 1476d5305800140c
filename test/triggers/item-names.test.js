import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { captureWarnings } from '../support/helpers.js';
import { RENDERERS, mountItems, rowsOf, tableOf } from '../support/items.js';

/** `'Tea 4; Jam 3'` as rows of cells, with `_` for an empty one. */
const parse = (text) =>
  text ? text.split('; ').map((row) => row.split(' ').map((cell) => cell.replace('_', ''))) : [];

describe('whose value a cell is', () => {
  const warnings = captureWarnings();

  // A first table, and then each next one with what it plays.
  const stories = {
    'a changed value': ['Tea 4 9; Jam 3 9', ['Tea 5 9; Jam 3 8', '5 up', '8 down']],
    sorting: ['Tea 4; Jam 3; Oil 7', ['Jam 3; Tea 4; Oil 7'], ['Oil 8; Tea 4; Jam 3', '8 up']],
    'paging and filtering': ['Tea 4; Jam 3', ['Oil 7; Rye 1'], ['Rye 1'], [''], ['Tea 4; Jam 3']],
    'hiding and showing columns': [
      'Tea 4 9 a; Jam 3 8 b',
      ['Tea 9 a; Jam 8 b'],
      ['9 a; 8 b'],
      ['Tea 4 9 a; Jam 3 8 b'],
    ],
    'moving a column': ['Tea 4 9; Jam 3 8', ['Tea 9 4; Jam 8 3'], ['9 Tea 4; 8 Jam 3']],
    'a leaderboard': ['1 Ann 90; 2 Bo 80; 3 Cy 70', ['1 Bo 95; 2 Ann 90; 3 Cy 70', '95 up']],
    "a leaderboard's second page": ['11. Ann 90; 12. Bo 80', ['11. Bo 95; 12. Ann 90', '95 up']],
    'a filtered leaderboard': [
      '1 Ann 90; 2 Bo 80; 3 Cy 70; 4 Di 60',
      ['2 Bo 80; 4 Di 60'],
      ['2 Di 85; 4 Bo 80', '85 up'],
    ],
    'row numbers, sorted': ['1 Tea 4; 2 Jam 3', ['1 Jam 3; 2 Tea 4'], ['1 Tea 4']],
    'order numbers, with a customer on both pages': ['101 Ann 4; 102 Bo 3', ['103 Bo 9; 104 Cy 2']],
    years: ['2023 40; 2024 50', ['2023 40; 2024 55', '55 up']],
    'a handle before the name': ['⠿ _ Tea 4; ⠿ _ Jam 3', ['⠿ _ Jam 2; ⠿ _ Tea 4', '2 down']],
    'a skeleton': ['_ _; _ _', ['Tea 4; Jam 3']],
    'a placeholder': ['Tea $10; Jam $3', ['Tea —; Jam …'], ['Tea $12; Jam $3', '$12 up']],
    'an emptied cell': ['Tea 4; Jam 3', ['Tea _; Jam 3', ''], ['Tea 4; Jam 3', '4']],
    'one column': ['4; 3; 7', ['3; 4; 7']],
  };
  for (const [name, [first, ...steps]] of Object.entries(stories)) {
    for (const [way, render] of Object.entries(RENDERERS)) {
      it(`${name}, ${way}`, async () => {
        const { $, after } = await mountItems(
          `<flash-on each="td" watch>${tableOf(parse(first))}</flash-on>`,
        );
        for (const [table, ...plays] of steps) {
          expect(await after(() => render($('tbody'), parse(table))), table).to.eql(plays);
        }
        expect(warnings).to.eql([]);
      });
    }
  }

  it('goes by the headers when one column takes the place of another', async () => {
    const table = (header, value) =>
      `<table><thead><tr><th>Item<th>${header}</thead>${rowsOf([['Tea', value]])}</table>`;
    const { el, after } = await mountItems(
      `<flash-on each="td" watch>${table('Price', 4)}</flash-on>`,
    );
    expect(await after(() => (el.innerHTML = table('Stock', 90)))).to.eql([]);
    expect(await after(() => (el.innerHTML = table('Stock ▲ (91)', 91)))).to.eql(['91 up']);
  });

  it('tells apart rows that start with the same text', async () => {
    const { $, after } = await mountItems(
      `<flash-on each="td" watch>${tableOf(parse('Tea 4; Tea 15; Jam 3'))}</flash-on>`,
    );
    const plays = await after(() => RENDERERS.reused($('tbody'), parse('Tea 4; Tea 16; Jam 3')));
    expect([plays, warnings]).to.eql([['16 up'], []]);
  });

  const named = {
    by: ['by="data-key"', (key, value) => `<tr data-key="${key}"><td>Tea<td>${value}`],
    "the item's id": ['', (key, value) => `<tr><td><td id="${key}">${value}`],
    "the row's id": ['', (key, value) => `<tr id="${key}"><td>Tea<td>${value}`],
  };
  for (const [name, [attributes, row]] of Object.entries(named)) {
    it(`goes by ${name}`, async () => {
      const { $, after } = await mountItems(
        `<flash-on each="td" watch ${attributes}><table>${row('a', 4)}${row('b', 9)}</table></flash-on>`,
      );
      const show = (html) => after(() => ($('tbody').innerHTML = html));
      expect(await show(row('b', 8) + row('a', 4))).to.eql(['8 down']);
      expect(await show(row('c', 1) + row('a', 4))).to.eql([]);
    });
  }

  it('follows a node that is given to another record', async () => {
    const { $, after } = await mountItems(
      '<flash-on each="b" by="data-key" watch><p data-key="a"><b>1</b></p></flash-on>',
    );
    const show = (key, text) =>
      after(() => (($('p').dataset.key = key), ($('b').textContent = text)));
    expect([await show('b', 7), await show('b', 8)]).to.eql([[], ['8 up']]);
  });

  it('goes by the node for a plain list, but not for texts that only move', async () => {
    const { root, after } = await mountItems(
      '<flash-on each="li" watch><ul><li>Tea 4<li>Jam 3</ul></flash-on>',
    );
    const show = (...texts) =>
      after(() => root.querySelectorAll('li').forEach((li, i) => (li.textContent = texts[i])));
    expect([await show('Jam 3', 'Tea 4'), await show('Jam 3', 'Tea 5')]).to.eql([[], ['Tea 5 up']]);
  });

  it('names a list item by the first cell in its wrapper', async () => {
    const list = (...rows) =>
      rows
        .map(([name, value]) => `<li><!--1--><a><b>${name}</b> <i>${value}</i></a></li>`)
        .join('');
    const { $, after } = await mountItems(
      `<flash-on each="li" watch><ul>${list(['Tea', 4], ['Jam', 3])}</ul></flash-on>`,
    );
    expect(await after(() => ($('ul').innerHTML = list(['Jam', 2], ['Tea', 4])))).to.eql([
      'Jam 2 down',
    ]);
  });

  it('passes over the rank within an item that is a whole row', async () => {
    const { $, after } = await mountItems(
      `<flash-on each="tr" watch>${tableOf(parse('1 Ann 90; 2 Bo 80'))}</flash-on>`,
    );
    const plays = await after(() => RENDERERS.keyed($('tbody'), parse('1 Bo 95; 2 Ann 90')));
    expect(plays).to.eql(['1Bo95 up']);
  });

  it('holds the values of named rows through a skeleton', async () => {
    const { $, after } = await mountItems(
      '<flash-on each="td" watch><table><tr id="a"><td><td></table></flash-on>',
    );
    const plays = [];
    for (const row of ['Tea 4', '\u200c _', 'Tea 5'])
      plays.push(await after(() => RENDERERS.reused($('tbody'), parse(row))));
    expect(plays).to.eql([[], [], ['5 up']]);
  });
});

it('plays just the changed cells through random edits, sorts, inserts, removals and redraws', async () => {
  let serial = 0;
  /** Every value is new, and so tells which cell it is. */
  const newValue = () => 1000 + 7 * serial++;
  const newRecord = () => [`Item${'abcdefghij'[serial % 10]}${serial}`, newValue(), newValue()];
  const CHANGES = {
    edit: (records, pick) =>
      records.length && (records[pick % records.length][1 + (pick % 2)] = newValue()),
    sort: (records, pick) =>
      records.sort((a, b) => (a[1 + (pick % 2)] - b[1 + (pick % 2)]) * (pick % 4 < 2 ? 1 : -1)),
    insert: (records, pick) => records.splice(pick % (records.length + 1), 0, newRecord()),
    remove: (records, pick) => records.splice(pick % records.length, 1),
    redraw() {},
  };

  async function check(isNumbered, frames) {
    const records = Array.from({ length: 5 }, newRecord);
    const cells = () => records.map((record, i) => (isNumbered ? [i + 1, ...record] : record));
    const { root, $, after } = await mountItems(
      `<flash-on each="td" watch>${tableOf(cells())}</flash-on>`,
    );
    for (const [way, changes] of frames) {
      const before = new Map(records.map((record) => [record, [...record]]));
      for (const [change, pick] of changes) CHANGES[change](records, pick);
      const expected = records.flatMap((record) =>
        record.filter((value, i) => before.has(record) && value !== before.get(record)[i]),
      );
      const plays = await after(() => RENDERERS[way]($('tbody'), cells()));
      expect(plays).to.eql(expected.map((value) => `${value} up`).sort());
    }
    root.remove();
  }

  const change = fc.tuple(fc.constantFrom(...Object.keys(CHANGES), 'edit'), fc.nat(999));
  const frame = fc.tuple(
    fc.constantFrom(...Object.keys(RENDERERS)),
    fc.array(change, { maxLength: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.boolean(), fc.array(frame, { minLength: 6, maxLength: 6 }), check),
    {
      seed: 1,
      numRuns: 30,
      includeErrorInReport: true,
    },
  );
}).timeout(90_000);
