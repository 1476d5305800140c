// The apps in test/apps, completed with the recipes from the docs and built as their users would.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { preview } from 'vite';
import { usePackage } from './support/pack.js';
import { recipe } from './support/recipes.js';
import { run } from './support/run.js';
import { takePlays, useSite } from './support/site.js';

const site = useSite();
const packed = usePackage();
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };

async function build(t, name, recipes) {
  const root = join(packed.scratch, name);
  cpSync(`test/apps/${name}`, root, { recursive: true });
  for (const path of recipes)
    writeFileSync(join(root, path), recipe('frameworks', path.split('/').pop()));
  const npm = (...args) => run('npm', args, { cwd: root, env });
  await npm('install', '--prefer-offline', '--no-audit', packed.tarball);
  await npm('run', 'build');

  const server = await preview({
    root,
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  t.after(() => server.close());
  return {
    root,
    page: await site.open(server.resolvedUrls.local[0]),
    /** The typings must refuse this edit. */
    async expectRefusal(path, from, to, message) {
      const right = readFileSync(join(root, path), 'utf8');
      assert.ok(right.includes(from));
      writeFileSync(join(root, path), right.replace(from, to));
      await assert.rejects(npm('run', 'build'), message);
    },
  };
}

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
  const { root, page, expectRefusal } = await build(t, 'angular', ['src/price.ts']);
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
});

test('Vue: single-file components through Vite', async (t) => {
  const { page, expectRefusal } = await build(t, 'vue', [
    'vite.config.js',
    'src/Price.vue',
    'src/Count.vue',
  ]);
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
});

test('Svelte through Vite', async (t) => {
  const { page, expectRefusal } = await build(t, 'svelte', ['src/Price.svelte']);
  await expectShopToWork(page);
  assert.deepEqual(await press(page, 'Alarm'), ['alarm']);
  await press(page, 'Alarm');
  await page.waitForSelector('#alarm:not(:state(playing))');
  await expectRefusal('src/Price.svelte', 'effect="trend"', 'retrigger="again"', /not assignable/);
});
