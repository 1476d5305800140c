import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { build, createServer, preview } from 'vite';
import { painted, playsIn, takePlays, useSite } from './support/site.js';

const site = useSite();
const CONFIG = { root: 'demo', logLevel: 'error' };
const ADDRESS = { host: '127.0.0.1', port: 0 };
const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

async function open(server, path, options) {
  const page = await site.open(server.resolvedUrls.local[0] + path, options);
  await page.waitForSelector('flash-on:defined');
  return page;
}

async function expectBasketToPlay(server, path) {
  const page = await open(server, path);
  assert.deepEqual(await takePlays(page), []);
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByText('Plays ended: 1').waitFor();
  assert.deepEqual(await takePlays(page), ['up']);
}

describe('the demo, served by Vite', () => {
  let server;
  before(
    async () => (server = await (await createServer({ ...CONFIG, server: ADDRESS })).listen()),
  );
  after(() => server.close());

  async function openPaused() {
    const page = await open(server, '', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('switch').press('Space');
    await takePlays(page);
    return page;
  }

  test('prices move with an arrow, until paused', async () => {
    const page = await site.open();
    await page.clock.install();
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction(() => {
      const cell = document.querySelector('#market :state(down)');
      return cell && getComputedStyle(cell, '::after').content.includes('▼');
    });
    await page.getByRole('switch').check();
    const prices = await page.textContent('tbody');
    await page.clock.runFor(5000);
    assert.equal(await page.textContent('tbody'), prices);
  });

  test('the mini page plays a count, a price and a field, on mini', async () => {
    const page = await open(server, 'mini.html');
    assert.equal(await page.$eval('flash-on', (el) => el.constructor.play), undefined);
    await painted(page);
    for (const name of ['Add', 'Order']) await page.getByRole('button', { name }).click();
    assert.deepEqual(await takePlays(page), ['address', 'count up', 'total up']);
  });

  test('every use plays from the keyboard', async () => {
    const page = await openPaused();
    const plays = {
      Submit: 1,
      Blink: 2,
      Scale: 1,
      'Flash and hold': 1,
      'Add one': 2,
      Emit: 3,
      Save: 1,
      Fail: 1,
    };
    const press = (name) => page.getByRole('button', { name, exact: true }).press('Enter');
    await page.evaluate(() =>
      window.lights.shadowRoot.addEventListener('play-start', () => window.plays.push(''), true),
    );
    for (const [name, count] of Object.entries(plays)) {
      await press(name);
      assert.equal((await takePlays(page)).length, count, name);
    }
    await press('Run');
    await page.locator('output').getByText('First done').waitFor();
    assert.equal((await takePlays(page)).length, 2);

    const sparks = await page.evaluate(() => {
      window.burst.click();
      return [...document.querySelectorAll('.hit')].map((el) => el.childElementCount);
    });
    assert.deepEqual(sparks, [10, 10, 1]);
  });

  test('a copy button copies the markup that runs', async () => {
    const page = await openPaused();
    await page.locator('article').first().getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(readFileSync('demo/examples/1-invalid.html', 'utf8').endsWith(`-->\n${copied}\n`));
  });

  test('the playground draws the curve and writes the tag', async () => {
    const page = await openPaused();
    await page.getByLabel('Easing').selectOption('linear');
    await page.locator('[name=hold]').fill('0');
    const heights = await page.$eval('polyline', ({ points }) =>
      [0, 89, 178, 356].map((i) => points[i].y),
    );
    assert.deepEqual(heights, [120, 75, 30, 120]);
    assert.equal(
      (await page.textContent('#playground code')).replace(/\s+/g, ' '),
      '<flash-on trigger="42" effect="highlight scale" duration="400ms, 400ms" easing="linear" >42 orders</flash-on>',
    );
    await page.locator('[name=repeat]').fill('3');
    assert.match(await page.textContent('#playground code'), /repeat="3"/);
    assert.equal(await page.textContent('#total'), '2400 ms');
  });

  test('every component plays', async () => {
    const page = await open(server, 'components.html');
    await page.getByRole('button', { name: 'highlight' }).click();
    const count = await page.locator('flash-on').count();
    assert.ok(count >= 8);
    assert.equal(await page.locator('flash-on:state(playing)').count(), count);
  });

  test('the list plays changes, but not scrolling or sorting', async () => {
    const page = await open(server, 'list.html');
    await page.waitForFunction(() => window.plays.some((play) => / (up|down)$/.test(play)));
    await page.getByRole('switch').check();
    await takePlays(page);
    await page.$eval('#list', (list) => (list.scrollTop = list.scrollHeight));
    await page.waitForSelector('#lot-10000');
    await page.getByLabel('Sort by').selectOption('price');
    await page.waitForSelector('#lot-10000', { state: 'detached' });
    assert.deepEqual(await takePlays(page), []);
  });

  test('the grid plays changes with an arrow, but not sorting', async () => {
    const page = await open(server, 'grid.html');
    await page.waitForFunction(() =>
      [...document.querySelectorAll('[role=gridcell]')].some((cell) =>
        getComputedStyle(cell, '::before').content.includes('▼'),
      ),
    );
    await page.getByRole('switch').check();
    await page.waitForFunction(() => !document.querySelector('flash-on').playing);
    await takePlays(page);
    await page.getByRole('columnheader', { name: 'Price' }).click();
    await page.waitForSelector('[aria-sort=ascending]');
    await painted(page);
    assert.deepEqual(await takePlays(page), []);
  });

  test('the alarms blink in step, until paused', async () => {
    const page = await open(server, 'alarms.html');
    await painted(page);
    const phases = await page.evaluate(() =>
      document.getAnimations().map(({ effect }) => effect.getComputedTiming().progress),
    );
    assert.deepEqual([phases.length > 3, new Set(phases).size], [true, 1]);
    await page.getByRole('switch').check();
    await page.waitForFunction(() => !document.getAnimations().length);
  });

  test('the inbox plays what is new after a reload, and nothing on a first visit', async () => {
    const page = await open(server, 'inbox.html');
    assert.deepEqual(await playsIn(page), []);
    await page.reload();
    await page.waitForFunction(() => window.plays.length);
    assert.deepEqual(await playsIn(page), [
      'Builds Build #1043 passed',
      'Reviews Change #1044 is approved',
    ]);
  });

  test('the cart plays after a post, and not after a reload', async () => {
    const page = await open(server, 'cart.html');
    await page.waitForFunction(() => sessionStorage.length);
    await page.getByRole('button', { name: 'Add one' }).click();
    await page.waitForFunction(() => window.plays.length);
    assert.deepEqual(await takePlays(page), ['cart-count up']);
    await page.reload();
    await painted(page);
    assert.deepEqual(await takePlays(page), []);
  });

  test('the server page plays what the server changes, and can be paused', async () => {
    const page = await open(server, 'server.html');
    await page.waitForFunction(() => window.plays.some((play) => /^queue (up|down)$/.test(play)));
    await page.getByRole('link', { name: 'Pause updates' }).click();
    await page.getByRole('link', { name: 'Resume updates' }).waitFor();
    assert.equal(await page.locator('[hx-get]').count(), 0);
  });

  for (const path of ['vue.html', 'angular.html']) {
    test(`${path} plays`, () => expectBasketToPlay(server, path));
  }

  for (const path of [
    'index.html',
    'components.html',
    'grid.html',
    'list.html',
    'mini.html',
    'alarms.html',
    'inbox.html',
    'server.html?paused',
    'cart.html',
    'vue.html',
    'angular.html',
  ]) {
    for (const [colorScheme, width] of [
      ['light', 1280],
      ['dark', 1280],
      ['light', 360],
      ['dark', 360],
    ]) {
      test(`${path} is clean under axe and fits, ${colorScheme} at ${width}px`, async () => {
        const page = await open(server, path, { colorScheme, viewport: { width, height: 800 } });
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
  let server;
  before(async () => {
    process.env.NODE_ENV = 'production';
    await build(CONFIG);
    server = await preview({ ...CONFIG, preview: ADDRESS });
  });
  after(() => server.close());

  test('prices move', async () => {
    const page = await open(server, '');
    await page.waitForFunction(() => window.plays.includes('up'));
  });

  test('the server page says that it has no server', async () => {
    const page = await open(server, 'server.html');
    await painted(page);
    assert.match(await page.textContent('main'), /static copy/);
  });

  for (const path of ['vue.html', 'angular.html']) {
    test(`${path} plays`, () => expectBasketToPlay(server, path));
  }
});
