import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { build, createServer, preview } from 'vite';
import { SCRIPTS, painted, playsIn, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();
const CONFIG = { root: 'demo', logLevel: 'error' };
const ADDRESS = { host: '127.0.0.1', port: 0 };
const axe = readFileSync('test/more/node_modules/axe-core/axe.min.js', 'utf8');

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

/** The wait begins first, since what it waits for lasts only as long as a play. */
async function pressAndSee(page, name, holds) {
  await painted(page);
  await Promise.all([page.waitForFunction(holds), page.getByRole('button', { name }).click()]);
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

  test('every snippet with a Copy button plays in an empty page, on the build that it names', async () => {
    const demo = await openPaused();
    const snippets = [];
    for (const block of await demo.locator('.code').all()) {
      await block.getByRole('button', { name: 'Copy' }).click();
      await block.getByText('Copied').waitFor();
      const html = await demo.evaluate(() => navigator.clipboard.readText());
      snippets.push({ html, needsFull: /Needs/.test(await block.locator('.note').textContent()) });
    }
    assert.equal(snippets.length, 10);

    for (const { html, needsFull } of snippets) {
      const page = await site.show(html, SCRIPTS[needsFull ? 'full' : 'mini']);
      await painted(page);
      const tags = await page.locator('flash-on, blink-on').elementHandles();
      for (const tag of tags)
        await tag.evaluate((el) => el.addEventListener('play-start', () => (el.hasPlayed = true)));
      for (const button of await page.locator('button').all()) await button.click();
      for (const tag of tags) await page.waitForFunction((el) => el.hasPlayed, tag);

      // A snippet that says it needs full does.
      if (!needsFull) continue;
      const mute = '<script>console.warn = (text) => (window.warning = text)</script>';
      const inMini = await site.show(html, mute + SCRIPTS.mini);
      assert.match(await inMini.evaluate(() => window.warning), /full build/);
    }
  });

  test('the hero brings its arrow, and the burst its sparks', async () => {
    const demo = await openPaused();
    const paste = async (block) => site.show(await demo.locator(`${block} pre`).textContent());
    await pressAndSee(await paste('#hero-code'), 'Raise', () =>
      getComputedStyle(window.price, '::after').content.includes('▲'),
    );
    await pressAndSee(
      await paste('article:has(#burst)'),
      'Fire ten',
      () => document.querySelector('.hit i')?.getAnimations().length,
    );
  });

  test('a sequence that is run twice plays its second part once', async () => {
    const page = await openPaused();
    await page.evaluate(() => [1, 2].forEach(() => window.run.click()));
    await page.locator('output').getByText('First done').waitFor();
    assert.deepEqual(await takePlays(page), ['', 'first', 'first']);
  });

  test('the playground takes back "Copied", and plots no time as a flat line', async () => {
    const page = await openPaused();
    const button = page.locator('#playground .code button');
    await button.evaluate((el) => el.click());
    await button.getByText('Copied').waitFor();
    for (const name of ['out', 'hold', 'back']) await page.locator(`[name=${name}]`).fill('0');
    const heights = await page.$eval('polyline', ({ points }) => [...points].map(({ y }) => y));
    assert.deepEqual(
      [await button.textContent(), [...new Set(heights)], await page.textContent('#total')],
      ['Copy', [120], '0 ms'],
    );
  });

  test('it says why it tints, under reduced motion only', async () => {
    for (const reducedMotion of ['reduce', 'no-preference']) {
      const page = await open(server, '', { reducedMotion });
      assert.equal(await page.getByText('tint instead').isVisible(), reducedMotion === 'reduce');
    }
  });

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
      const page = await open(server, path);
      await change(page);
      await page.getByRole('link', { name: 'Cart' }).click();
      await page.waitForSelector('#cart-count');
      await page.goBack();
      await page.waitForSelector('flash-on:defined');
      await painted(page);
      assert.equal(await page.evaluate(agrees), true);
    });
  }

  test("Bootstrap's components keep their colours and borders in the dark", async () => {
    const page = await open(server, 'components.html', { colorScheme: 'dark' });
    const styleOf = (selector, name) =>
      page.locator(selector).evaluate((el, name) => getComputedStyle(el)[name], name);
    assert.deepEqual(
      [
        await styleOf('.text-bg-primary', 'backgroundColor'),
        await styleOf('.form-control', 'borderTopWidth'),
        await styleOf('.shadow-sm', 'backgroundColor'),
      ],
      ['rgb(13, 110, 253)', '1px', 'rgb(33, 37, 41)'],
    );
  });

  for (const path of ['vue.html', 'angular.html', 'mini.html']) {
    test(`${path} shows an arrow`, async () =>
      pressAndSee(await open(server, path), 'Add', () =>
        getComputedStyle(document.querySelector('.big'), '::after').content.includes('▲'),
      ));
  }

  test("mini's badge scales", async () =>
    pressAndSee(
      await open(server, 'mini.html'),
      'Add',
      () => getComputedStyle(document.querySelector('.badge')).scale > 1.05,
    ));

  test('the list stays in the order of its prices', async () => {
    const page = await open(server, 'list.html');
    await page.getByLabel('Sort by').selectOption('price');
    await takePlays(page);
    await page.waitForFunction(() => window.plays.length > 8);
    const prices = await page.$$eval('flash-on', (all) => all.map((el) => Number(el.trigger)));
    assert.deepEqual(
      prices,
      prices.toSorted((a, b) => b - a),
    );
  });

  test('a column that is dragged out of the grid stays', async () => {
    const page = await open(server, 'grid.html');
    await page.getByRole('columnheader', { name: 'Bids' }).hover();
    await page.mouse.down();
    await page.mouse.move(900, 10, { steps: 20 });
    await page.mouse.up();
    await page.waitForFunction(() => !document.querySelector('.ag-dnd-ghost, .ag-column-moving'));
    assert.equal(await page.getByRole('columnheader').count(), 3);
  });

  test('a poll that fails leaves the figures', async () => {
    const page = await open(server, 'server.html');
    // The browser would log a real failure as an error of the page.
    await page.evaluate(() => {
      window.polls = 0;
      window.fetch = async () => (window.polls++, new Response('Broken', { status: 500 }));
    });
    await page.waitForFunction(() => window.polls > 1);
    assert.equal(await page.locator('flash-on').count(), 3);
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
      '<flash-on id="orders" trigger="42" effect="highlight scale" duration="400ms, 400ms" easing="linear" >Orders</flash-on> <button onclick="orders.trigger++">Raise</button>',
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
