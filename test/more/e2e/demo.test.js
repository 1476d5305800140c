// The demo as a whole: its downloads, navigation and layout, and its static build.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { painted, takePlays, useSite } from '../../e2e/support/site.js';
import { expectBasketToPlay, useDemo } from './support/demo.js';

const site = useSite();
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PAGES = {
  Home: 'index.html',
  Components: 'components.html',
  Grid: 'grid.html',
  List: 'list.html',
  Alarms: 'alarms.html',
  Inbox: 'inbox.html',
  Server: 'server.html?paused',
  Cart: 'cart.html',
  Vue: 'vue.html',
  Angular: 'angular.html',
  Mini: 'mini.html',
};

function testServedOrBuilt(open) {
  test('both scripts download as they were built, full first', async () => {
    const page = await open('');
    const names = [];
    for (const link of await page.getByRole('link', { name: 'Download' }).all()) {
      const [download] = await Promise.all([page.waitForEvent('download'), link.click()]);
      const name = download.suggestedFilename();
      names.push(name);
      assert.ok(readFileSync(await download.path()).equals(readFileSync(`dist/${name}`)), name);
    }
    assert.deepEqual(names, ['flash-on.min.js', 'flash-on-mini.min.js']);
  });

  test('the download, the copied script line and a snippet make a page that plays from disk', async (t) => {
    const demo = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
    const folder = mkdtempSync(join(tmpdir(), 'flash-on-'));
    t.after(() => rmSync(folder, { recursive: true }));
    const [download] = await Promise.all([
      demo.waitForEvent('download'),
      demo.getByRole('link', { name: 'Download' }).first().click(),
    ]);
    await download.saveAs(join(folder, download.suggestedFilename()));
    await demo.locator('#install').getByRole('button', { name: 'Copy' }).click();
    await demo.getByText('Copied').waitFor();
    const line = await demo.evaluate(() => navigator.clipboard.readText());
    assert.equal(line, '<script src="flash-on.min.js"></script>');

    const file = join(folder, 'page.html');
    writeFileSync(file, `<!doctype html>${line}${await demo.textContent('#hero-code code')}`);
    const page = await site.open(pathToFileURL(file).href);
    await painted(page);
    await page.getByRole('button', { name: 'Raise' }).click();
    assert.deepEqual(await takePlays(page), ['price up']);
  });

  for (const [name, path] of [['Home', ''], ...Object.entries(PAGES)]) {
    test(`the navigation marks ${name} at /${path}`, async () => {
      const page = await open(path);
      const marked = await page.$$eval('nav a', (links) =>
        links
          .filter((a) => a.ariaCurrent || getComputedStyle(a).textDecorationLine !== 'none')
          .map((a) => [a.textContent, a.ariaCurrent, getComputedStyle(a).textDecorationLine]),
      );
      assert.deepEqual(marked, [[name, 'page', 'underline']]);
    });
  }
}

describe('the demo, served by Vite', () => {
  const { open } = useDemo(site, 'served');
  testServedOrBuilt(open);

  const afterBack = {
    'index.html': [
      (page) => page.getByLabel('Easing').selectOption('linear'),
      () =>
        document
          .querySelector('#playground code')
          .textContent.includes(`easing="${document.querySelector('[name=easing]').value}"`),
    ],
    'alarms.html': [
      (page) => page.getByRole('switch').check(),
      () => window.pause.checked === !document.querySelector('flash-on').playing,
    ],
    'list.html': [
      (page) => page.getByLabel('Sort by').selectOption('price'),
      () => (window.order.value === 'name') === !!document.querySelector('#lot-2'),
    ],
  };
  for (const [path, [change, agrees]] of Object.entries(afterBack)) {
    test(`${path} agrees with its controls after Back`, async () => {
      const page = await open(path);
      await change(page);
      await page.getByRole('link', { name: 'Cart' }).click();
      await page.waitForSelector('#cart-count');
      await page.goBack();
      await page.waitForSelector('flash-on:defined');
      await painted(page);
      assert.equal(await page.evaluate(agrees), true);
    });
  }

  for (const path of Object.values(PAGES)) {
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 1280],
      ['light', 360],
      ['dark', 360],
    ]) {
      test(`${path} is clean under axe and fits, ${colorScheme} at ${width}px`, async () => {
        const page = await open(path, { colorScheme, viewport: { width, height: 800 } });
        await page.evaluate(() => document.querySelector('#pause')?.click());
        await page.waitForFunction(() => !document.querySelector(':state(playing)'));
        await page.evaluate(axe);
        const { violations } = await page.evaluate(() => window.axe.run());
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
      });
    }
  }
});

describe('the demo, built as a static site', () => {
  const { open } = useDemo(site, 'built');
  testServedOrBuilt(open);

  test('prices move', async () => {
    const page = await open('');
    await page.waitForFunction(() => window.plays.includes('up'));
  });

  test('the server page says that it has no server', async () => {
    const page = await open('server.html');
    await painted(page);
    assert.match(await page.textContent('main'), /static copy/);
  });

  for (const path of ['vue.html', 'angular.html']) {
    test(`${path} plays`, async () => expectBasketToPlay(await open(path)));
  }
});
