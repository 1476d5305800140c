// The demo's other pages, each of which shows one use.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { painted, playsIn, takePlays, useSite } from '../../e2e/support/site.js';
import { expectBasketToPlay, pressAndSee, useDemo } from './support/demo.js';

const site = useSite();

/** In the page: the simulation moves only on `tick()`, and by the same steps in every run. */
function takeOverTicks() {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const { setInterval } = window;
  window.setInterval = (callback, ms) => {
    if (ms !== 200) return setInterval(callback, ms);
    window.tick = () => {
      Math.random = random;
      callback();
    };
  };
}

/** In the page: `answer` stands in for the server while it is set. */
function takeOverFetch() {
  const { fetch } = window;
  window.fetch = (...args) => (window.answer ?? fetch)(...args);
  // htmx logs each failure, which would fail the test.
  const { error } = console;
  console.error = (...args) => `${args[0]}`.startsWith('htmx:') || error(...args);
}

/** In the page: whether an element has an opaque background that suits the scheme. */
function hasScheme([element, scheme]) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  canvas.fillStyle = getComputedStyle(element).backgroundColor;
  canvas.fillRect(0, 0, 1, 1);
  const [, green, , alpha] = canvas.getImageData(0, 0, 1, 1).data;
  return alpha === 255 && (scheme === 'dark' ? green < 64 : green > 192);
}

describe("the demo's pages", () => {
  const { open } = useDemo(site, 'served');

  test('the mini page plays a count, a price and a field, on mini', async () => {
    const page = await open('mini.html');
    assert.equal(await page.$eval('flash-on', (el) => el.constructor.play), undefined);
    await painted(page);
    for (const name of ['Add', 'Order']) await page.getByRole('button', { name }).click();
    assert.deepEqual(await takePlays(page), ['address', 'count up', 'total up']);
  });

  test("Bootstrap's components keep their colours and borders in the dark", async () => {
    const page = await open('components.html', { colorScheme: 'dark' });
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

  const THEMED = {
    'components.html': ['.form-control', 'wa-input [part~=base]', 'md-filled-field .background'],
    'grid.html': ['.ag-root-wrapper'],
  };
  for (const [path, selectors] of Object.entries(THEMED)) {
    test(`${path} follows a change of theme, both ways`, async () => {
      const page = await open(path, { colorScheme: 'light' });
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme });
        for (const selector of selectors) {
          await page.waitForFunction(hasScheme, [
            await page.waitForSelector(selector),
            colorScheme,
          ]);
        }
      }
    });
  }

  for (const path of ['vue.html', 'angular.html', 'mini.html']) {
    test(`${path} shows an arrow`, async () =>
      pressAndSee(await open(path), 'Add', () =>
        getComputedStyle(document.querySelector('.big'), '::after').content.includes('▲'),
      ));
  }

  test("mini's badge scales", async () =>
    pressAndSee(
      await open('mini.html'),
      'Add',
      () => getComputedStyle(document.querySelector('.badge')).scale > 1.05,
    ));

  test('the list stays in the order of its prices', async () => {
    const page = await open('list.html');
    await page.getByLabel('Sort by').selectOption('price');
    await takePlays(page);
    await page.waitForFunction(() => window.plays.length > 8);
    const prices = await page.$$eval('flash-on', (all) => all.map((el) => Number(el.trigger)));
    assert.deepEqual(
      prices,
      prices.toSorted((a, b) => b - a),
    );
  });

  test('a flash in the list goes with its row, when sorted by price', async () => {
    const page = await open('list.html', { prepare: takeOverTicks });
    await page.getByLabel('Sort by').selectOption('price');
    await page.$eval('#list', (list) => (list.scrollTop = list.scrollHeight / 4));
    await painted(page);
    await page.$$eval('flash-on', (all) => all.forEach((el) => (el.duration = '0ms, 600s')));
    const rows = () =>
      page.$$eval('flash-on', (all) =>
        all.map((el) => ({ id: el.id, isFlashing: el.getAnimations().length > 0 })),
      );
    const fates = { stayed: 0, moved: 0, left: 0, cut: 0 };
    for (let tick = 0; tick < 60; tick++) {
      const before = await rows();
      await page.evaluate(() => window.tick());
      await painted(page);
      const after = await rows();
      for (const [place, { id, isFlashing }] of before.entries()) {
        if (!isFlashing) continue;
        const now = after.findIndex((row) => row.id === id);
        if (now < 0) fates.left++;
        else if (!after[now].isFlashing) fates.cut++;
        else fates[now === place ? 'stayed' : 'moved']++;
      }
    }
    const { stayed, moved, left, cut } = fates;
    assert.ok(cut === 0 && moved > 0 && left < stayed / 10, JSON.stringify(fates));
  });

  test('a column that is dragged out of the grid stays', async () => {
    const page = await open('grid.html');
    await page.getByRole('columnheader', { name: 'Bids' }).hover();
    await page.mouse.down();
    await page.mouse.move(900, 10, { steps: 20 });
    await page.mouse.up();
    await page.waitForFunction(() => !document.querySelector('.ag-dnd-ghost, .ag-column-moving'));
    assert.equal(await page.getByRole('columnheader').count(), 3);
  });

  const FAILED_FETCHES = {
    'an error status': () => (window.answer = async () => new Response('Broken', { status: 500 })),
    'no connection': () => (window.answer = () => Promise.reject(new TypeError('Failed to fetch'))),
    'no answer': () =>
      (window.answer = (_url, { signal }) =>
        new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)))),
  };
  for (const [failure, fail] of Object.entries(FAILED_FETCHES)) {
    test(`after ${failure}, the server page keeps its figures and says so until the feed is back`, async () => {
      const page = await open('server.html', { prepare: takeOverFetch });
      const message = page.getByRole('status').getByText('The feed has failed');
      await page.waitForFunction(() => window.plays.length);
      assert.equal(await message.count(), 0);
      await page.evaluate(`void (${fail})()`);
      await message.waitFor();
      assert.equal(await page.locator('flash-on').count(), 3);
      await page.evaluate(() => delete window.answer);
      await message.waitFor({ state: 'detached' });
    });
  }

  test('every component plays', async () => {
    const page = await open('components.html');
    await page.locator('flash-on').evaluateAll((all) => all.forEach((el) => (el.hold = '60s')));
    await page.getByRole('button', { name: 'highlight' }).click();
    const count = await page.locator('flash-on').count();
    assert.ok(count >= 8);
    assert.equal(await page.locator('flash-on:state(playing)').count(), count);
  });

  test('the list plays changes, but not scrolling or sorting', async () => {
    const page = await open('list.html');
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
    const page = await open('grid.html');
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
    const page = await open('alarms.html');
    await painted(page);
    const phases = await page.evaluate(() =>
      document.getAnimations().map(({ effect }) => effect.getComputedTiming().progress),
    );
    assert.deepEqual([phases.length > 3, new Set(phases).size], [true, 1]);
    await page.getByRole('switch').check();
    await page.waitForFunction(() => !document.getAnimations().length);
  });

  test('the inbox plays what is new after a reload, and nothing on a first visit', async () => {
    const page = await open('inbox.html');
    assert.deepEqual(await playsIn(page), []);
    await page.reload();
    await page.waitForFunction(() => window.plays.length);
    assert.deepEqual(await playsIn(page), [
      'Builds Build #1043 passed',
      'Reviews Change #1044 is approved',
    ]);
  });

  test('the inbox says that a first visit is still, and is so again after "Forget me"', async () => {
    const page = await open('inbox.html');
    assert.match(await page.textContent('.lead'), /first visit, nothing plays/);
    const first = await page.textContent('#mails');
    await playsIn(page);
    await page.reload();
    await page.waitForFunction(() => window.plays.length);
    await Promise.all([
      page.waitForEvent('load'),
      page.getByRole('button', { name: 'Forget me' }).click(),
    ]);
    assert.deepEqual([await playsIn(page), await page.textContent('#mails')], [[], first]);
  });

  test('the inbox gets no mail on Back, and plays the next that it gets', async () => {
    const page = await open('inbox.html');
    const first = await page.textContent('#mails');
    await page.waitForFunction(() => localStorage['flash-on:seen:inbox']);
    await page.getByRole('link', { name: 'Cart' }).click();
    await page.waitForSelector('#cart-count');
    await page.goBack();
    await page.waitForSelector('#mails li');
    assert.deepEqual([await playsIn(page), await page.textContent('#mails')], [[], first]);
    await page.reload();
    await page.waitForFunction(() => window.plays.length >= 2);
    assert.deepEqual(await playsIn(page), [
      'Builds Build #1043 passed',
      'Reviews Change #1044 is approved',
    ]);
  });

  const STORAGES = {
    working: undefined,
    refused: () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      }),
    full: () => {
      Storage.prototype.setItem = () => {
        throw new DOMException('No room', 'QuotaExceededError');
      };
    },
  };
  for (const [state, prepare] of Object.entries(STORAGES)) {
    const works = state === 'working';
    test(`with storage ${state}, the inbox shows its mail and ${works ? 'no' : 'a'} warning`, async () => {
      const page = await open('inbox.html', { prepare });
      assert.deepEqual(
        [
          await page.locator('#mails li').count(),
          await page.getByText('refuses to store').isVisible(),
          await page.getByRole('button', { name: 'Reload' }).isEnabled(),
        ],
        [7, !works, works],
      );
    });
  }

  test('the cart plays after a post, and not after a reload', async () => {
    const page = await open('cart.html');
    await page.waitForFunction(() => sessionStorage.length);
    await page.getByRole('button', { name: 'Add one' }).click();
    await page.waitForFunction(() => window.plays.length);
    assert.deepEqual(await takePlays(page), ['cart-count up']);
    await page.reload();
    await painted(page);
    assert.deepEqual(await takePlays(page), []);
  });

  test('the server page plays what the server changes, and can be paused', async () => {
    const page = await open('server.html');
    await page.waitForFunction(() => window.plays.some((play) => /^queue (up|down)$/.test(play)));
    await page.getByRole('link', { name: 'Pause updates' }).click();
    await page.getByRole('link', { name: 'Resume updates' }).waitFor();
    assert.equal(await page.locator('[hx-get]').count(), 0);
  });

  for (const path of ['vue.html', 'angular.html']) {
    test(`${path} plays`, async () => expectBasketToPlay(await open(path)));
  }
});
