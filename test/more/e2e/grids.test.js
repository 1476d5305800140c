// `each` on tables that other libraries render, with no setting for our sake.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../support/bundle-apps.mjs';
import { recipe } from '../../e2e/support/recipes.js';
import {
  SCRIPT,
  TURBO,
  documentOf,
  library,
  painted,
  playsIn,
  useSite,
} from '../../e2e/support/site.js';

const site = useSite();

const nameOf = (i) => `Item ${String.fromCharCode(65 + (i % 26), 97 + Math.floor(i / 26))}`;
const stock = (count) =>
  Array.from({ length: count }, (_, i) => ({
    name: nameOf(i),
    price: 100 + ((i * 37) % 400),
    left: i % 7,
  }));
const tableOf = (rows) =>
  `<table><thead><tr><th>Name<th>Price</thead>${rows.map(({ name, price }) => `<tr><td>${name}<td>$${price}`).join('')}</table>`;
const withPrice = (rows, index, price) => rows.with(index, { ...rows[index], price });

test('DataTables plays a reloaded price, and nothing for ordering, paging or searching', async () => {
  let rows = stock(40);
  site.routes['/data'] = (response) => response.end(JSON.stringify({ data: rows }));
  const page = await site.show(
    `<flash-on each="td" watch effect="trend"><table id="stock"></table></flash-on><script>
      const columns = ['name', 'price', 'left'].map((data) => ({ data, title: data }));
      window.table = new DataTable('#stock', { ajax: '/data', columns });</script>`,
    SCRIPT + library('datatables.net/js/dataTables.js'),
  );
  await page.getByText('Item Aa').waitFor();
  const reload = () =>
    page.evaluate(() => new Promise((done) => window.table.ajax.reload(() => done(), false)));

  rows = withPrice(rows, 1, 99);
  await reload();
  assert.deepEqual(await playsIn(page), ['99 down']);
  for (const act of [
    () => page.click('th:has-text("price")'),
    () => page.click('th:has-text("left")'),
    () => page.getByLabel('Next').click(),
    () => page.evaluate(() => void window.table.search('Item B').draw()),
    () => page.evaluate(() => void window.table.search('no such thing').draw()),
    () => page.evaluate(() => void window.table.search('').draw()),
    () => page.evaluate(() => void window.table.column(1).visible(false)),
    () => page.evaluate(() => void window.table.column(1).visible(true)),
    reload,
  ]) {
    await act();
    assert.deepEqual(await playsIn(page), [], `${act}`);
  }
});

const PLACINGS = {
  around: `<flash-on each="[role=gridcell]" by="row-id col-id" watch effect="trend">
    <div id="grid" style="height: 400px"></div></flash-on>`,
  beside: recipe('tables', 'grid.html'),
};
for (const [placing, html] of Object.entries(PLACINGS)) {
  test(`${placing} AG Grid, a transaction plays, and sorting, scrolling and moving a column do not`, async () => {
    const rows = stock(400);
    const page = await site.show(
      `${html}<script>window.api = agGrid.createGrid(document.querySelector('#grid'), {
        rowData: ${JSON.stringify(rows)}, getRowId: ({ data }) => data.name,
        columnDefs: ['name', 'price', 'left'].map((field) => ({ field })) });</script>`,
      SCRIPT + library('ag-grid-community/dist/ag-grid-community.min.js'),
    );
    await page.getByText('Item Aa').waitFor();
    const update = (row) =>
      page.evaluate((row) => void window.api.applyTransaction({ update: [row] }), row);
    assert.deepEqual(await playsIn(page), []);
    await update({ ...rows[2], price: 999 });
    assert.deepEqual(await playsIn(page), ['999 up']);

    await page.click('[role=columnheader][col-id=price]');
    for (let index = 0; index < 400; index += 19) {
      await page.evaluate((index) => window.api.ensureIndexVisible(index, 'top'), index);
      await page.waitForSelector(`[row-index="${index}"] [col-id=price]`);
    }
    await page.evaluate(() => window.api.moveColumns(['left'], 0));
    assert.deepEqual(await playsIn(page), []);
    await update({ ...rows[2], price: 998 });
    assert.deepEqual(await playsIn(page), ['998 down']);
  });
}

test("MUI's DataGrid plays updates and edits, and nothing for sorting, paging, filtering or scrolling", async () => {
  const rows = stock(300).map((row, id) => ({
    id,
    ...row,
    ...Object.fromEntries(
      [...'abcdefgh'].map((field, i) => [field, (id * (41 + 6 * i) + i) % 503]),
    ),
  }));
  site.routes['/app.js'] = await bundle('test/more/e2e/fixtures/mui-grid.jsx');
  const page = await site.show(`<flash-on each="[role=gridcell]" watch>
    <div id="grid" style="height: 400px; width: 700px"></div></flash-on>
    <script>window.rows = ${JSON.stringify(rows)}</script><script type="module" src="/app.js"></script>`);
  await page.getByText('Item Aa').waitFor();
  const call =
    (name, ...args) =>
    () =>
      page.evaluate(([name, args]) => void window.api.current[name](...args), [name, args]);
  const edit = (key) => async () => {
    await page.dblclick('[data-id="1"] [data-field=price]');
    await page.fill('.MuiDataGrid-cell--editing input', '999');
    await painted(page);
    await page.keyboard.press(key);
    await page.waitForSelector('.MuiDataGrid-cell--editing', { state: 'detached' });
  };
  for (const [act, ...plays] of [
    [call('updateRows', [{ id: 2, price: 5 }]), '5 down'],
    [edit('Escape')],
    [edit('Enter'), '999 up'],
    ...[60, 120, 900, 2000, 0].map((top) => [call('scroll', { top })]),
    ...[300, 700, 1200].map((left) => [call('scroll', { left })]),
    [call('updateRows', [{ id: 2, f: 7000 }]), '7000 up'],
    [call('setSortModel', [{ field: 'f', sort: 'asc' }])],
    [call('scroll', { left: 0 })],
    [call('setPage', 1)],
    [call('setFilterModel', { items: [{ field: 'name', operator: 'contains', value: 'b' }] })],
    [call('setColumnVisibility', 'price', false)],
  ]) {
    await act();
    assert.deepEqual(await playsIn(page), plays);
  }
});

for (const isKeyed of [true, false]) {
  test(`a table that React renders ${isKeyed ? 'with' : 'without'} keys`, async () => {
    site.routes['/app.js'] = await bundle('test/more/e2e/fixtures/react-table.jsx');
    const page = await site.show(
      '<div id="app"></div><script type="module" src="/app.js"></script>',
    );
    const rows = stock(5);
    for (const [shown, plays] of [
      [rows, []],
      [rows.toReversed(), []],
      [withPrice(rows, 0, 101), ['$101 up']],
      [withPrice(rows, 0, 50), ['$50 down']],
      [rows.slice(2), []],
    ]) {
      await page.evaluate((props) => window.render(props), { rows: shown, isKeyed });
      assert.deepEqual(await playsIn(page), plays);
    }
  });
}

for (const method of ['replace', 'morph']) {
  test(`a table that Turbo updates by ${method}`, async () => {
    const markup = (rows) => `<flash-on id="stock" each="td" watch>${tableOf(rows)}</flash-on>`;
    const rows = stock(5);
    const page = await site.show(markup(rows), SCRIPT + TURBO);
    await painted(page);
    for (const [shown, plays] of [
      [rows.toReversed(), []],
      [withPrice(rows, 3, 1), ['$1 down']],
    ]) {
      await page.evaluate(
        (html) => window.Turbo.renderStreamMessage(html),
        `<turbo-stream action="replace" method="${method}" target="stock"><template>${markup(shown)}</template></turbo-stream>`,
      );
      assert.deepEqual(await playsIn(page), plays);
    }
  });
}

test('a table that comes anew with each page load plays what differs from what was seen', async () => {
  const page = await site.open();
  async function load(rows, count) {
    site.routes['/'] = documentOf(`<flash-on id="cart" watch remember>${count}</flash-on>
      <style>tr { display: inline-block; font-size: 3px } tbody tr:last-child { display: block; margin-top: 200vh }</style>
      <flash-on id="stock" each="td" watch remember>${tableOf(rows)}</flash-on>`);
    await page.goto('/');
    return playsIn(page);
  }
  const scrollDown = () => page.evaluate(() => scrollTo(0, 9999)).then(() => playsIn(page));
  // More cells are seen than the page's own store holds.
  const rows = stock(670);
  assert.deepEqual([await load(rows, 1), await scrollDown()], [[], []]);
  await page.evaluate(() => scrollTo(0, 0));
  const changed = withPrice(withPrice(rows, 0, 7), 669, 900);
  assert.deepEqual(await load(changed, 2), ['$7 down', 'cart up']);
  assert.deepEqual(await scrollDown(), ['$900 up']);
  assert.deepEqual(await load(changed.toReversed(), 2), []);
});
