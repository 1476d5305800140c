// Libraries that reuse or replace one element for many records.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bundle } from '../../support/bundle-apps.mjs';
import { recipe } from '../../e2e/support/recipes.js';
import { HTMX, SCRIPT, TURBO, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();

async function showApp(name) {
  site.routes['/app.js'] = await bundle(`test/more/e2e/fixtures/${name}.js`);
  return site.show('<div id="app"></div><script type="module" src="/app.js"></script>');
}

test("Angular's virtual scroll plays nothing for scrolling, and a real change once", async () => {
  const page = await showApp('virtual-scroll');
  await page.waitForSelector('#row-0');
  const first = await page.$('#row-0');
  for (let step = 1; step <= 10; step++) {
    await page.$eval(
      'cdk-virtual-scroll-viewport',
      (el, step) => (el.scrollTop = step * 160),
      step,
    );
    await page.waitForSelector(`#row-${step * 8 + 9}`);
  }
  assert.deepEqual(await takePlays(page), []);
  assert.notEqual(await first.getAttribute('id'), 'row-0', 'the element was not reused');
  await page.evaluate(() => window.raise(85));
  await page.waitForFunction(() => window.plays.length);
  assert.deepEqual(await takePlays(page), ['row-85 up']);
});

test('TanStack Table, sorted on the server, plays only changed records', async () => {
  const page = await showApp('sorted-table');
  const load = async (rows) => {
    await page.evaluate((rows) => void (window.data.value = rows), rows);
    assert.deepEqual(
      await page.$$eval('flash-on', (all) => all.map(({ id }) => id)),
      rows.map(({ name }) => name),
    );
    return takePlays(page);
  };
  const rows = [...'abcdefghij'].map((name, price) => ({ name, price }));
  assert.deepEqual(await load(rows), []);
  assert.deepEqual(await load(rows.toReversed()), []);
  Object.assign(rows[1], { price: 1.5 });
  Object.assign(rows[8], { price: 7.5 });
  assert.deepEqual(await load(rows), ['b up', 'i down']);
});

test('a Vue route from one item to another stays still', async () => {
  const page = await showApp('item-route');
  await page.waitForSelector('#item-1');
  await page.click('a');
  await page.waitForSelector('#item-2');
  assert.deepEqual(await takePlays(page), []);
  await page.evaluate(() => window.prices[2]--);
  assert.deepEqual(await takePlays(page), ['item-2 down']);
});

const elapsedOf = (page, selector) =>
  page.$eval(selector, (el) => el.getAnimations()[0]?.currentTime);

async function swap(page) {
  const old = await page.$('flash-on');
  await page.click('button');
  await page.waitForFunction(
    (old) => !old.isConnected && !document.querySelector('.htmx-request, .htmx-settling'),
    old,
  );
  return takePlays(page);
}

for (const [version, htmx] of Object.entries(HTMX)) {
  test(`a fade outlasts polling with htmx ${version}`, async () => {
    const render = (value) => `<flash-on id="x" watch duration="60s">${value}</flash-on>`;
    const page = await site.show(
      `<button hx-get="/x" hx-target="p">Poll</button><p>${render(1)}</p>`,
      SCRIPT + htmx,
    );
    site.routes['/x'] = render(2);
    assert.deepEqual(await swap(page), ['x up']);
    await page.$eval('#x', (el) => (el.getAnimations()[0].currentTime = 20_000));
    assert.deepEqual(await swap(page), []);
    const elapsed = await elapsedOf(page, '#x:state(up)');
    assert.ok(elapsed >= 20_000 && elapsed < 30_000, `${elapsed} ms`);
  });

  test(`an HX-Trigger play outlasts the swap of its element in htmx ${version}`, async () => {
    const row = recipe('server-rendered', 'row.html').replace('<flash-on', '<flash-on hold="60s"');
    site.routes['/save'] = (response) =>
      response.setHeader('HX-Trigger', '{"rowSaved": {"id": 7}}').end(row);
    const page = await site.show(
      `<button hx-post="/save" hx-target="p">Save</button><p>${row}</p>`,
      SCRIPT + htmx,
    );
    assert.deepEqual(await swap(page), ['row-7']);
    assert.equal(typeof (await elapsedOf(page, '#row-7')), 'number');
  });
}

test('appear plays each time that Turbo morphs it on', async () => {
  const render = (appear) => `<flash-on id="note" ${appear}>Saved</flash-on>`;
  const page = await site.show(render(''), SCRIPT + TURBO);
  for (const [appear, plays] of [
    ['appear', ['note']],
    ['', []],
    ['appear', ['note']],
  ]) {
    await page.evaluate(
      (html) =>
        window.Turbo.renderStreamMessage(
          `<turbo-stream action="replace" method="morph" target="note"><template>${html}</template></turbo-stream>`,
        ),
      render(appear),
    );
    await page.waitForSelector(appear ? '[appear]' : '#note:not([appear])');
    assert.deepEqual(await takePlays(page), plays);
  }
});
