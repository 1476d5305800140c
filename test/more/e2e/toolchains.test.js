// The apps in test/more/apps, completed with the recipes from the docs and built as their users would.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { preview } from 'vite';
import { installApp } from '../../e2e/support/apps.js';
import { usePackage } from '../../e2e/support/pack.js';
import { playsIn, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();
const packed = usePackage();

async function build(t, name, recipes) {
  const app = await installApp(packed, name, recipes);
  const { root } = app;
  await app.npm('run', 'build');
  const server = await preview({
    root,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  t.after(() => server.close());
  return { ...app, page: await site.open(server.resolvedUrls.local[0]) };
}

/** The app's `mini` folder is checked alone. Each edit of it is one that only full would take. */
async function expectMiniTypings({ npm, expectRefusal }, path, edits) {
  await npm('run', 'check:mini');
  const notInMini = ['detail.trend', 'detail.item', /'item' does not exist/];
  for (const edit of [notInMini, ...edits]) await expectRefusal(path, ...edit, 'check:mini');
}

const EACH = ['effect="trend"', 'each="td"', /NeedsTheFullBuild/];

async function press(page, name) {
  await page.getByRole('button', { name }).first().click();
  return takePlays(page);
}

async function expectShopToWork(page) {
  await page.waitForFunction(() => window.ready);
  assert.deepEqual(await takePlays(page), []);
  assert.deepEqual(await press(page, 'Fetch'), []);
  assert.equal((await page.textContent('#price-late')).trim(), '7');
  assert.deepEqual(await press(page, 'Raise'), ['price-tea up']);
  await page.getByText('Ends: 1').waitFor();
  assert.deepEqual(await press(page, 'Next'), []);
  assert.deepEqual(await press(page, 'Raise'), ['price-jam up']);
}

test('Angular: prerendered, hydrated on a lazy route and in @defer, with zone.js', async (t) => {
  const app = await build(t, 'angular', ['src/price.ts']);
  const { root, page, expectRefusal } = app;
  assert.match(readFileSync(join(root, 'dist/index.html'), 'utf8'), /id="price-deferred"/);
  assert.deepEqual(await takePlays(page), []);
  await page.evaluate(() => dispatchEvent(new Event('hydrate')));
  await expectShopToWork(page);
  await page.waitForFunction(() => !document.querySelector('[ngb], [ngh]'));
  assert.deepEqual(await press(page, 'Save'), ['']);

  const pending = await page.evaluate(() =>
    window.zone.run(async () => {
      const el = document.querySelector('#price-jam');
      el.play();
      el.after(Object.assign(el.cloneNode(true), { id: 'new', appear: true, remember: true }));
      el.remove();
      await el.updateComplete;
      return window.zone.hasPendingMacrotasks;
    }),
  );
  assert.equal(pending, false);
  await expectRefusal('src/price.ts', 'detail.completed', 'detail.trend', /'trend' does not exist/);
  await expectMiniTypings(app, 'mini/badge.ts', [
    ['badge.cancel()', 'badge.each', /'each' does not exist/],
  ]);
});

test('Vue: single-file components through Vite', async (t) => {
  const app = await build(t, 'vue', ['vite.config.js', 'src/Price.vue', 'src/Count.vue']);
  const { page, expectRefusal } = app;
  await expectShopToWork(page);
  await page.getByRole('button', { name: 'Count' }).click();
  await page.waitForFunction(
    () => document.querySelector('#count :not([class*=v-])')?.textContent === '2',
  );
  assert.deepEqual(await takePlays(page), ['count up']);
  await expectRefusal(
    'src/Price.vue',
    'detail.completed',
    'detail.trend',
    /'trend' does not exist/,
  );
  await expectMiniTypings(app, 'mini/Badge.vue', [
    EACH,
    ['stop(badge)', 'badge?.each', /'each' does not exist/],
  ]);
});

test('Svelte through Vite', async (t) => {
  const app = await build(t, 'svelte', ['src/Price.svelte']);
  const { page, expectRefusal } = app;
  await expectShopToWork(page);
  assert.deepEqual(await press(page, 'Alarm'), ['alarm']);
  await press(page, 'Alarm');
  await page.waitForSelector('#alarm:not(:state(playing))');
  await expectRefusal('src/Price.svelte', 'effect="trend"', 'retrigger="again"', /not assignable/);
  await expectMiniTypings(app, 'mini/Badge.svelte', [EACH]);
});

/** A warning from hydration fails the test, as any in a page does. */
async function expectServerAppToWork(origin, isFull) {
  const html = await (await fetch(`${origin}/tea`)).text();
  assert.match(html, /<flash-on id="price-tea" trigger="5"/);
  const page = await site.open(`${origin}/tea`);
  await page.waitForFunction(() => window.ready);
  assert.equal(await page.evaluate(() => 'play' in customElements.get('flash-on')), isFull);
  assert.deepEqual(await playsIn(page), []);
  assert.deepEqual(await press(page, 'Raise'), ['price-tea up']);

  await page.evaluate(() => (window.isSamePage = true));
  await page.getByRole('link', { name: 'Jam' }).click();
  await page.waitForSelector('#price-jam');
  assert.deepEqual([await playsIn(page), await page.evaluate(() => window.isSamePage)], [[], true]);
  assert.deepEqual(await press(page, 'Raise'), ['price-jam up']);

  await page.goBack();
  await page.waitForSelector('#price-tea');
  assert.deepEqual(await playsIn(page), []);
}

test('Next, with mini: rendered on the server, hydrated and navigated', async (t) => {
  const app = await installApp(packed, 'next', ['app/price.tsx']);
  const price = join(app.root, 'app/price.tsx');
  writeFileSync(price, readFileSync(price, 'utf8').replaceAll("'flash-on", "'flash-on/mini"));
  await app.npm('run', 'build');
  const start = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'];
  await expectServerAppToWork(await app.serve(t, start, /Ready/), false);
  await app.expectRefusal('app/price.tsx', ...EACH);
  await app.expectRefusal(
    'app/[sku]/shop.tsx',
    'detail.trend',
    'detail.item',
    /'item' does not exist/,
  );
});

test('Nuxt, with full: rendered on the server, hydrated and navigated', async (t) => {
  const app = await installApp(packed, 'nuxt', ['nuxt.config.ts', 'app/components/LivePrice.vue']);
  await app.npm('run', 'build');
  await expectServerAppToWork(await app.serve(t, ['.output/server/index.mjs'], /Listening/), true);
});

test('Jest runs the recipe, with either build', async () => {
  const files = ['jest.config.cjs', 'flash-on.cjs', 'count.test.js'];
  const { root, npm } = await installApp(packed, 'jest', files, 'testing');
  await npm('test');
  for (const [file, from, to] of [
    ['flash-on.cjs', 'flash-on.min.js', 'flash-on-mini.min.js'],
    ['count.test.js', "'flash-on';", "'flash-on/mini';"],
  ]) {
    const code = readFileSync(join(root, file), 'utf8');
    assert.ok(code.includes(from));
    writeFileSync(join(root, file), code.replace(from, to));
  }
  await npm('test');
});
