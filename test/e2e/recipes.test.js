import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { recipe } from './support/recipes.js';
import { SCRIPT, documentOf, takePlays, useSite } from './support/site.js';
import { showInVue } from './support/vue.js';

const site = useSite();
const code = (name) => recipe('recipes', name);
const animated = (page) =>
  page.evaluate(() =>
    document
      .getAnimations()
      .map(({ effect: { target } }) => target.ariaLabel ?? target.textContent.trim()),
  );
/** So that no play is over before it is looked at. */
const held = (html) => html.replace('<flash-on', '<flash-on hold="60s"');

/** From a first state that stays still, each change of state leads to its plays. */
async function expectSteps(name, state, steps) {
  const { page, update } = await showInVue(site, code(name), state);
  assert.deepEqual(await takePlays(page), []);
  for (const [changes, plays] of steps) {
    await update(changes);
    assert.deepEqual(await takePlays(page), plays, JSON.stringify(changes));
  }
}

test('the item that a link points at', async () => {
  site.routes['/'] = documentOf(`${held(code('link.html'))}<p id="c1">one</p>
    <p id="c2" style="margin-top: 200vh">two</p><a href="#c1">Up</a>`);
  const page = await site.open('/#c2');
  await page.waitForFunction(() => window.plays.length);
  assert.deepEqual([await takePlays(page), await animated(page)], [[''], ['two']]);
  await page.click('a');
  assert.deepEqual([await takePlays(page), await animated(page)], [[''], ['one']]);
});

test('the item that was just saved', async () => {
  const page = await site.show(held(code('saved.html')));
  assert.deepEqual([await takePlays(page), await animated(page)], [['saved'], ['Jam', '3.10']]);
});

test('only new list items', () => {
  const [old, fresh] = [1, 9].map((id) => ({ id, name: 'Tea', createdAt: id }));
  return expectSteps('new-items.vue', { items: [old], openedAt: 5 }, [
    [{ items: [fresh, old] }, ['item-9']],
    [{ items: [old, fresh] }, []],
  ]);
});

test('virtual and sorted lists', () => {
  const rows = (prices) => ({
    visibleRows: Object.entries(prices).map(([symbol, price]) => ({ symbol, price })),
  });
  return expectSteps('rows.vue', rows({ a: 1, b: 2 }), [
    [rows({ b: 2, c: 3 }), []],
    [rows({ c: 3, b: 1 }), ['price-b down']],
  ]);
});

test('a threshold', () =>
  expectSteps('threshold.vue', { heat: 80 }, [
    [{ heat: 85 }, []],
    [{ heat: 91 }, ['heat']],
    [{ heat: 95 }, []],
    [{ heat: 70 }, []],
    [{ heat: 99 }, ['heat']],
  ]));

test('repeating while an alarm holds', async () => {
  const page = await site.show(code('alarm.html'));
  await page.check('#alarm');
  await page.waitForFunction(() => window.plays.length >= 2);
  await page.uncheck('#alarm');
  await page.waitForFunction(() => !window.lamp.playing);
});

test('shaking on submit only', async () => {
  const page = await site.show(held(code('submit.html')));
  await page.evaluate(() => document.forms[0].checkValidity());
  assert.deepEqual(await takePlays(page), []);
  await page.click('button');
  assert.deepEqual([await takePlays(page), await animated(page)], [[''], ['Name']]);
});

test("a form control's value", () =>
  expectSteps('value.vue', { total: 5 }, [[{ total: 4 }, ['total down']]]));

for (const order of ['before', 'after']) {
  test(`Alpine, deferred and ${order} our script`, async () => {
    // Alpine arrives frames after the page was first painted.
    const requested = new Promise((resolve) => (site.routes['/alpine.js'] = resolve));
    const scripts = [SCRIPT, '<script defer src="/alpine.js"></script>'];
    site.routes['/'] = documentOf(
      recipe('frameworks', 'alpine.html'),
      (order === 'after' ? scripts : scripts.reverse()).join(''),
    );
    const page = await site.open();
    await page.goto('/', { waitUntil: 'commit' });
    await page.waitForSelector('#basket');
    assert.deepEqual(await takePlays(page), []);
    (await requested).end(readFileSync('node_modules/alpinejs/dist/cdn.js'));
    await page.locator('#count').getByText('3').waitFor();
    assert.deepEqual(await takePlays(page), []);
    await page.click('button');
    assert.deepEqual(await takePlays(page), ['basket up', 'count up']);
  });
}
