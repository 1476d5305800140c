import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { openHiddenTab } from '../../e2e/support/hidden-tab.js';
import { SCRIPT, documentOf, painted, playsIn, useSite } from '../../e2e/support/site.js';

const site = useSite();

const tableOf = (rows) =>
  `<table>${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}</table>`;
const stockOf = (tea, id = 'stock') =>
  `<flash-on id="${id}" each="td" watch remember>${tableOf([
    ['Tea', tea],
    ['Jam', 3],
  ])}</flash-on>`;

async function load(page, body, head) {
  site.routes['/'] = documentOf(body, head);
  await page.goto('/');
  return playsIn(page);
}

/** A script that puts a fixture into storage. */
function restoring(fixture) {
  const stored = readFileSync(`test/more/e2e/fixtures/${fixture}.json`, 'utf8');
  return `<script>for (const [key, value] of Object.entries(${stored})) sessionStorage[key] = JSON.stringify(value)</script>`;
}

/** What is in storage once the page has saved. */
const storedIn = (page, area = 'sessionStorage') =>
  page.evaluate((area) => (dispatchEvent(new Event('pagehide')), { ...window[area] }), area);

test('a table that a server keeps replacing plays each change once', async () => {
  const page = await site.show(`<main>${stockOf(4)}</main>`);
  const plays = await playsIn(page);
  for (const tea of [9, 9, 6]) {
    await page.$eval('main', (main, html) => (main.innerHTML = html), stockOf(tea));
    plays.push(...(await playsIn(page)));
  }
  assert.deepEqual(plays, ['9 up', '6 down']);
});

test('a row that changed while it was paged away plays when it is back', async () => {
  const page = await site.show(stockOf(4));
  await playsIn(page);
  const show = (rows) =>
    page
      .$eval('#stock', (el, html) => (el.innerHTML = html), tableOf(rows))
      .then(() => playsIn(page));
  assert.deepEqual(
    await show([
      ['Oil', 7],
      ['Rye', 1],
    ]),
    [],
  );
  assert.deepEqual(
    await show([
      ['Tea', 5],
      ['Jam', 3],
    ]),
    ['5 up'],
  );
});

test('Back neither plays nor replaces what was seen', async () => {
  const page = await site.open();
  for (const tea of [4, 5]) site.routes[`/${tea}`] = documentOf(stockOf(tea));
  const plays = [];
  for (const go of [
    () => page.goto('/4'),
    () => page.goto('/5'),
    () => page.goBack(),
    () => page.goto('/5'),
  ]) {
    await go();
    plays.push(await playsIn(page));
  }
  assert.deepEqual(plays, [[], ['5 up'], [], []]);
});

// Every later release must pass these with the fixtures as they are. Each was written by its release.
const pageOf = (price) =>
  [
    [
      'named',
      'td',
      `<table><thead><tr><th>Item<th>Price</thead><tr><td>Green tea<td>$${price}<tr><td>Jam<td>$3</table>`,
    ],
    [
      'ranked',
      'td',
      tableOf([
        [1, 'Ann', price * 10],
        [2, 'Bo', 30],
      ]),
    ],
    [
      'whole',
      'tr',
      tableOf([
        [1, 'Ann', price * 100],
        [2, 'Bo', 30],
      ]),
    ],
    [
      'keyed',
      'b" by="data-key',
      `<p data-key="a"><b>${price}%</b></p><p data-key="b"><b>7%</b></p>`,
    ],
    ['ids', 'b', `<b id="x">${price} kg</b> <b id="y">7 kg</b>`],
  ]
    .map(
      ([id, each, html]) => `<flash-on id="${id}" each="${each}" watch remember>${html}</flash-on>`,
    )
    .join('');

for (const version of [1, 2]) {
  test(`what was stored of items in version ${version} is compared, once`, async () => {
    const restore = restoring(`seen-items-v${version}`);
    const page = await site.open();
    const plays = ['$5 up', '1Ann500 up', '5 kg up', '5% up', '50 up'];
    assert.deepEqual(await load(page, pageOf(5), restore + SCRIPT), plays);
    assert.deepEqual(await load(page, pageOf(5)), []);
    assert.deepEqual(
      Object.values(await storedIn(page)).map((json) => JSON.parse(json).version),
      Array(5).fill(2),
    );
  });
}

for (const [price, plays] of [
  [4, []],
  [5, ['5 up', 'Oil1 s ago5']],
]) {
  test(`version 1 took in fields and clocks, which are no change beside ${price}`, async () => {
    const restore = restoring('seen-items-v1-unread');
    const body = `<flash-on id="field" each="td" watch remember>${tableOf([
      ['Tea', '<select><option>S<option>L</select>', price],
      ['Jam', 'S', 3],
    ])}</flash-on>
      <flash-on id="clock" each="tr" watch remember><table><tr><td>Oil<td data-flash-off>1 s ago<td>${price}<tr><td>Rye<td data-flash-off>1 s ago<td>3</table></flash-on>`;
    assert.deepEqual(await load(await site.open(), body, restore + SCRIPT), plays);
  });
}

for (const apples of [4, 5]) {
  test(`version 1 took in nested lists, whose outer items stay still over ${apples} apples`, async () => {
    const restore = restoring('seen-items-v1-nested');
    const listOf = (apples) => `<flash-on id="list" each="li" watch remember><ul>
      <li>Fruit<ul><li>Apples ${apples}<li>Pears 3</ul><li>Veg<ul><li>Leeks 2<li>Kale 9</ul></ul></flash-on>`;
    const page = await site.open();
    assert.deepEqual(await load(page, listOf(apples), restore + SCRIPT), []);
    assert.deepEqual(await load(page, listOf(6)), ['Apples 6 up']);
  });
}

for (const json of [
  '{',
  '{"version":3,"seen":[]}',
  '{"version":2,"seen":[["",{"tables":7}],["a",{"cells":[7]}],["b",null]]}',
]) {
  test(`rows that are garbled as ${json} are a first visit`, async () => {
    const page = await site.open();
    const garble = `<script>sessionStorage['flash-on:seen:stock'] = '${json}'</script>`;
    assert.deepEqual(
      [await load(page, stockOf(4), garble + SCRIPT), await load(page, stockOf(5))],
      [[], ['5 up']],
    );
  });
}

test('storage stays bounded under long texts and many ids, and the latest is kept', async () => {
  const page = await site.show('');
  const long = tableOf(Array.from({ length: 660 }, (_, i) => [`${i}`.padEnd(1100, 'x'), i]));
  const tables = [
    ...['a', 'b', 'c'].map(
      (id) => `<flash-on id="${id}" each="td" watch remember>${long}</flash-on>`,
    ),
    ...Array.from({ length: 110 }, (_, i) => stockOf(4, `t${i}`)),
  ];
  for (const html of tables) {
    await page.evaluate((html) => (document.body.innerHTML = html), html);
    await painted(page);
    const [keys, size] = await page.evaluate(() => {
      dispatchEvent(new Event('pagehide'));
      return [sessionStorage.length, Object.entries(sessionStorage).flat().join('').length];
    });
    assert.ok(keys < 100 && size < 1e6, `${keys} keys, ${size} characters`);
  }
  assert.deepEqual(
    [await load(page, stockOf(5, 't0')), await load(page, stockOf(5, 't109'))],
    [[], ['5 up']],
  );
});

test('each goes on, and keeps no nodes, when the tab is hidden while a frame is awaited', async (t) => {
  site.routes['/'] = documentOf(stockOf(0).replace('remember', ''));
  const tab = await openHiddenTab(
    t,
    site.origin,
    `window.el = document.querySelector('flash-on');
    new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))).then(() => {
      window.requestAnimationFrame = () => 1;
      el.querySelector('td + td').textContent = 0;
    })`,
  );
  await tab.evaluate(`(async () => {
    window.olds = [];
    for (let i = 1; i <= 50; i++) {
      olds.push(new WeakRef(el.firstChild));
      el.innerHTML = el.innerHTML.replace(/\\d+/, i);
      await null;
    }
    await new Promise((resolve) => el.addEventListener('play-end', resolve));
  })()`);
  await tab.send('HeapProfiler.collectGarbage');
  assert.ok((await tab.evaluate('olds.filter((old) => old.deref()).length')) <= 2);
});

const inboxOf = (mails, storage = 'storage="local"') =>
  `<flash-on id="inbox" each="li" appear remember ${storage}><ul>${mails.map((mail) => `<li class="${mail}">${mail}`).join('')}</ul></flash-on>
  <style>.far { margin-top: 200vh }</style>`;

test('what is new since the last visit plays, until it has been seen', async () => {
  const page = await site.open();
  assert.deepEqual(await load(page, inboxOf(['b', 'a'])), []);
  assert.deepEqual(await load(page, inboxOf(['d', 'c', 'b', 'a', 'far'])), ['c', 'd']);
  await storedIn(page);
  const tab = await page.context().newPage();
  await tab.addInitScript(() =>
    addEventListener(
      'play-start',
      ({ detail }) => (window.plays ??= []).push(detail.item.textContent),
      true,
    ),
  );
  await tab.goto('/');
  await tab.evaluate(() => document.querySelector('.far').scrollIntoView());
  await tab.waitForFunction(() => window.plays);
  assert.deepEqual(await tab.evaluate(() => [window.plays, sessionStorage.length]), [['far'], 0]);
});

test("two open tabs keep each other's entries", async () => {
  const valueOf = (id, text) =>
    `<flash-on id="${id}" watch remember storage="local">${text}</flash-on>`;
  const first = await site.show(valueOf('a', 1) + inboxOf(['b', 'a']));
  await playsIn(first);
  const second = await first.context().newPage();
  site.routes['/'] = documentOf(valueOf('b', 1) + inboxOf(['c', 'b', 'a']));
  await second.goto('/');
  await painted(second).then(() => painted(second));
  await storedIn(second);
  await first.waitForFunction(
    () =>
      localStorage['flash-on:seen'].includes('"b"') &&
      localStorage['flash-on:seen:inbox'].includes('"c"'),
  );
  await first.$eval('#a', (el) => (el.textContent = 2));
  await first.$eval('ul', (list) => list.insertAdjacentHTML('afterbegin', '<li>x'));
  await playsIn(first);
  const body = valueOf('a', 2) + valueOf('b', 5) + inboxOf(['y', 'x', 'c', 'b', 'a']);
  assert.deepEqual(await load(first, body), ['b up', 'y']);
});

test('localStorage is not touched unless it is asked for', async () => {
  const trap = `<script>Object.defineProperty(window, 'localStorage', { get: () => console.error('touched') })</script>`;
  const page = await site.open();
  await load(page, inboxOf(['a'], '') + stockOf(4), trap + SCRIPT);
  assert.deepEqual(await load(page, inboxOf(['b', 'a'], '') + stockOf(5), trap + SCRIPT), [
    '5 up',
    'b',
  ]);
});

const rowsOf = (texts) => texts.map((text) => `<li>${text}`).join('');
const showIn = (page, texts) =>
  page
    .$eval('ul', (list, html) => (list.innerHTML = html), rowsOf(texts))
    .then(() => playsIn(page));
const orders = (count) => Array.from({ length: count }, (_, i) => `Order ${i + 1}`);

// Each visit is a page load and then other drawings. Last come the plays of the last visit.
const VISITS = {
  'in any place': [[[...'ABCDE']], [[...'BACXY']], ['X', 'Y']],
  'in the place of another': [[orders(5)], [[...orders(4), 'Order 6']], ['Order 6']],
  'behind "more"': [[orders(4), orders(9)], [orders(4), orders(10)], ['Order 10']],
  'after a loading row': [[['Loading'], [...'BA']], [['Loading'], [...'CBA']], ['C']],
  'beside the only known row': [[[], ['A']], [[], [...'BA']], ['B']],
  'on a later page': [[[...'AB'], [...'CD']], [[...'AB'], [...'CXD']], ['X']],
  'after a loading row, beside the only known row': [
    [['Loading'], ['A']],
    [['Loading'], [...'BA']],
    ['B'],
  ],
  'in a list that was empty': [[[]], [['A']], ['A']],
  'but not where no row is known': [[[...'AB']], [[...'CD'], [...'EF']], []],
};
for (const [name, [first, second, expected]] of Object.entries(VISITS)) {
  test(`a row that was never seen is new, ${name}`, async () => {
    const page = await site.open();
    let plays;
    for (const [loaded, ...drawings] of [first, second]) {
      plays = await load(page, inboxOf(loaded));
      for (const texts of drawings) plays.push(...(await showIn(page, texts)));
    }
    assert.deepEqual(plays, expected);
  });
}

test('storage is read when the first id comes with the rows', async () => {
  const page = await site.open();
  await load(page, inboxOf([...'BA']));
  await load(page, inboxOf([]).replace('id="inbox"', '').replace('remember', 'remember="false"'));
  await page.$eval(
    'flash-on',
    (el, html) => {
      Object.assign(el, { id: 'inbox', remember: true }).firstChild.innerHTML = html;
    },
    rowsOf([...'CBA']),
  );
  assert.deepEqual(await playsIn(page), ['C']);
});

test('a tab that has not shown a change does not undo what another has seen', async () => {
  const local = (tea) => stockOf(tea).replace('remember', 'remember storage="local"');
  const seeing = await site.show(local(4));
  await playsIn(seeing);
  await storedIn(seeing);
  const other = await seeing.context().newPage();
  await other.goto('/');
  await other.$eval('flash-on', (el) => (el.hidden = true));
  for (const page of [seeing, other]) {
    await page.bringToFront();
    await painted(page);
    await page.$eval('td + td', (cell) => (cell.textContent = 9));
    await painted(page).then(() => painted(page));
    await storedIn(page);
  }
  await seeing.bringToFront();
  assert.deepEqual(await load(seeing, local(6)), ['6 down']);
});

test('nothing is written for a redraw or for a clock, so a clear stays cleared', async () => {
  const page = await site.show(
    `<time>0</time><div>${tableOf([['Tea', 4]])}</div><flash-on id="t" each="td" target="div" watch remember></flash-on>`,
  );
  await playsIn(page);
  assert.deepEqual(Object.keys(await storedIn(page)), ['flash-on:seen:t']);
  await page.evaluate(() => sessionStorage.clear());
  for (const selector of ['time', 'div']) {
    await page.$eval(selector, (el) => (el.innerHTML = el.innerHTML.replace('0', '1')));
    assert.deepEqual([await playsIn(page), await storedIn(page)], [[], {}]);
  }
});

test('the markup of a row with no text is not stored, and is dropped where it was', async () => {
  const picture = (n, token) =>
    `<img width="9" height="${n}"><input type="hidden" value="${token}">`;
  const gallery = (token, ...heights) =>
    `<flash-on id="g" each="li" appear remember><ul>${rowsOf(heights.map((n) => picture(n, token)))}</ul></flash-on>`;
  const seen = [1, 2].map((n) => [
    `r${n}`,
    {
      cells: [
        [0, null],
        ['?', picture(n, 'SECRET')],
      ],
    },
  ]);
  const stored = { version: 2, seen: [...seen, ['', { tables: [['r1', 'r2']] }]] };
  const restore = `<script>sessionStorage['flash-on:seen:g'] = JSON.stringify(${JSON.stringify(stored)})</script>`;
  const page = await site.open();
  assert.deepEqual(await load(page, gallery('SECRET2', 1, 2, 3), restore + SCRIPT), ['']);
  assert.doesNotMatch(JSON.stringify(await storedIn(page)), /SECRET|img/);
  assert.deepEqual(await load(page, gallery('SECRET3', 1, 2, 3)), []);
});
