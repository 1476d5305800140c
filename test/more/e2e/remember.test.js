import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { beforeEach, describe, test } from 'node:test';
import { openHiddenTab } from '../../e2e/support/hidden-tab.js';
import { recipe } from '../../e2e/support/recipes.js';
import { SCRIPT, TURBO, documentOf, playsIn, useSite } from '../../e2e/support/site.js';

const site = useSite();
const KEY = 'flash-on:seen';
const cartOf = (count) => recipe('server-rendered', 'cart.html').replace('3', count);

/** What a page leaves in storage for the next. */
async function storedBy(page) {
  site.routes['/blank'] = documentOf('', '');
  await page.goto('/blank');
  return page.evaluate(() => ({ ...sessionStorage }));
}

describe('a cart that posts and redirects', () => {
  let count, head;
  beforeEach(() => {
    [count, head] = [3, SCRIPT];
    const render = (response) =>
      response
        .setHeader('cache-control', 'private, no-cache')
        .end(
          documentOf(
            `${cartOf(count)}<form method="post" action="/add"><button>Add</button></form><a href="/other">Other</a>`,
            head,
          ),
        );
    site.routes['/'] = site.routes['/added'] = site.routes['/other'] = render;
    site.routes['/add'] = (response) => {
      count++;
      response.writeHead(303, { location: '/added' }).end();
    };
  });

  async function add(page) {
    const next = count + 1;
    // A form would empty Turbo's cache, which is what Back is to be tried on.
    if (head.includes(TURBO)) count++;
    await page.click(head.includes(TURBO) ? 'a' : 'button');
    await page.getByText(`${next} items`).waitFor();
    await page.waitForLoadState();
    return playsIn(page);
  }

  for (const [name, extra] of Object.entries({ 'full page loads': '', Turbo: TURBO })) {
    test(`plays once, and is still on reload, Back and Forward: ${name}`, async () => {
      head += extra;
      const page = await site.open('/');
      assert.deepEqual(await playsIn(page), []);
      assert.deepEqual(await add(page), ['cart-count up']);

      await page.goBack();
      await page.getByText('3 items').waitFor();
      assert.deepEqual(await playsIn(page), []);
      // Going back has not overwritten the 4.
      await page.click('a');
      await page.getByText('4 items').waitFor();
      assert.deepEqual(await playsIn(page), []);
      await page.goBack();
      await page.getByText('3 items').waitFor();
      assert.deepEqual(await playsIn(page), []);
      await page.goForward();
      await page.getByText('4 items').waitFor();
      assert.deepEqual(await playsIn(page), []);
      await page.reload();
      assert.deepEqual(await playsIn(page), []);
    });
  }

  const troubles = {
    refused: `Object.defineProperty(window, 'sessionStorage', { get() { throw new DOMException('', 'SecurityError'); } })`,
    full: `for (let size = 1 << 23; size; ) try { sessionStorage.setItem(Math.random(), 'x'.repeat(size)); } catch { size >>= 1; }`,
    ...Object.fromEntries(
      [
        '{',
        'null',
        '[]',
        '{"version":2,"seen":[["cart-count",{"text":"1"}]]}',
        '{"version":1,"seen":[7,null]}',
        '{"version":1,"seen":[["cart-count",{"text":1}]]}',
      ].map((json) => [`garbled as ${json}`, `sessionStorage.setItem('${KEY}', '${json}')`]),
    ),
  };
  for (const [name, script] of Object.entries(troubles)) {
    test(`works from memory with storage ${name}`, async () => {
      head = `<script>${script}</script>${SCRIPT}`;
      const page = await site.open('/');
      assert.deepEqual(await playsIn(page), []);
      await page.evaluate(() => {
        dispatchEvent(new Event('pagehide'));
        document.querySelector('flash-on').remove();
      });
      await page.evaluate(
        (html) => document.body.insertAdjacentHTML('afterbegin', html),
        cartOf(2),
      );
      assert.deepEqual(await playsIn(page), ['cart-count down']);
    });
  }
});

test('plays across a loading placeholder', async () => {
  const page = await site.show(`<main>${cartOf(3)}</main>`);
  const show = async (html) => {
    await page.$eval('main', (main, html) => (main.innerHTML = html), html);
    return playsIn(page);
  };
  assert.deepEqual(await playsIn(page), []);
  await show('Loading');
  // Outlasts what is kept for a replacement, and the delay of saving.
  await page.waitForFunction((key) => sessionStorage.getItem(key), KEY);
  assert.deepEqual(await show(cartOf(5)), ['cart-count up']);
  assert.deepEqual(await show(cartOf(5)), []);
});

test('takes a link to a fragment for a step forward, and Back for none', async () => {
  const page = await site.show(`<main>${cartOf(3)}</main><a href="#next">Next</a><script>
    const pages = ${JSON.stringify({ '': cartOf(3), '#next': cartOf(4) })};
    onhashchange = () => (document.querySelector('main').innerHTML = pages[location.hash]);</script>`);
  await playsIn(page);
  await page.click('a');
  assert.deepEqual(await playsIn(page), ['cart-count up']);
  await page.goBack();
  await page.getByText('3 items').waitFor();
  assert.deepEqual(await playsIn(page), []);
});

for (const first of ['', '—']) {
  test(`takes "${first}" before the first text for no value`, async () => {
    const markup = (text) =>
      `<flash-on id="n" watch remember style="display: block; height: 2em">${text}</flash-on>`;
    const page = await site.show(markup(1));
    await playsIn(page);
    for (const [text, plays] of [
      ['1', []],
      ['2', ['n up']],
    ]) {
      site.routes['/'] = documentOf(markup(first));
      await page.reload();
      assert.deepEqual(await playsIn(page), []);
      await page.$eval('#n', (el, text) => (el.textContent = text), text);
      assert.deepEqual(await playsIn(page), plays);
    }
  });
}

test('an element that stays across routes is still on Back, and keeps what was seen', async () => {
  const page = await site.show(`${cartOf(3)}<a href="#next">Next</a><script>
    onhashchange = () => (document.querySelector('flash-on').textContent = location.hash ? '4 items' : '3 items');</script>`);
  await playsIn(page);
  await page.click('a');
  assert.deepEqual(await playsIn(page), ['cart-count up']);
  await page.goBack();
  await page.getByText('3 items').waitFor();
  assert.deepEqual(await playsIn(page), []);
  await page.click('a');
  assert.deepEqual(await playsIn(page), []);
  assert.match((await storedBy(page))[KEY], /4 items/);
});

test('plays changes made off screen once, from the value last seen', async () => {
  const page = await site.show(`${cartOf(3)}<div style="height: 300vh"></div>`);
  await playsIn(page);
  await page.evaluate(() => scrollTo(0, 1000));
  for (const count of [9, 4]) {
    await page.$eval('flash-on', (el, count) => (el.textContent = `${count} items`), count);
    assert.deepEqual(await playsIn(page), []);
  }
  await page.evaluate(() => scrollTo(0, 0));
  assert.deepEqual(await playsIn(page), ['cart-count up']);
});

test('plays changes made in a hidden tab once, on return', async (t) => {
  site.routes['/'] = documentOf(cartOf(3));
  const tab = await openHiddenTab(
    t,
    site.origin,
    `window.plays = []; window.el = document.querySelector('flash-on');
    el.addEventListener('play-start', ({ detail }) => plays.push(detail.trend));
    (async () => { while (!sessionStorage.length) await new Promise(requestAnimationFrame); })()`,
  );
  for (const count of [9, 4])
    await tab.evaluate(`el.textContent = '${count} items', el.updateComplete`);
  assert.equal(await tab.evaluate('plays.join()'), '');
  await tab.show();
  await tab.evaluate(
    "plays.length || new Promise((resolve) => el.addEventListener('play-end', () => resolve()))",
  );
  assert.equal(await tab.evaluate('plays.join()'), 'up');
});

describe('storage', () => {
  const version1 = readFileSync('test/more/e2e/fixtures/seen-v1.json', 'utf8');
  const body = (count, price, cents) => `${cartOf(count)}
    <flash-on id="price" remember trigger="${price}">Price</flash-on>
    <flash-on id="total" remember watch trigger="etag-1"><i>$</i>10<small>.${cents}</small></flash-on>
    <flash-on id="opaque" remember>Object</flash-on><script>opaque.trigger = { secret: 1 }</script>`;

  // Every later release must pass this with the fixture as it is.
  test('of version 1 is read', async () => {
    const page = await site.show(
      body(4, 1200, 75),
      `<script>sessionStorage['${KEY}'] = ${JSON.stringify(version1)}</script>${SCRIPT}`,
    );
    assert.deepEqual(await playsIn(page), ['cart-count up', 'price down', 'total up']);
  });

  test('is written as version 1', async () => {
    const page = await site.show(body(3, 1204.5, 50));
    await playsIn(page);
    const stored = await storedBy(page);
    assert.deepEqual(Object.keys(stored), [KEY]);
    assert.deepEqual(JSON.parse(stored[KEY]), JSON.parse(version1));
  });

  for (const later of ['', '<flash-on id="next" watch remember>1</flash-on>']) {
    test(`stays cleared of what was seen before a clear${later && ', and takes what is seen after'}`, async () => {
      const page = await site.show(body(3, 1204.5, 50));
      await playsIn(page);
      await page.evaluate((html) => {
        sessionStorage.clear();
        document.body.insertAdjacentHTML('beforeend', html);
      }, later);
      await playsIn(page);
      const stored = Object.values(await storedBy(page)).map((json) => JSON.parse(json).seen);
      assert.deepEqual(stored, later ? [[['next', { text: '1' }]]] : []);
    });
  }

  test('is left alone without remember', async () => {
    const page = await site.show(cartOf(3).replace('remember', ''));
    await page.$eval('flash-on', (el) => (el.textContent = '4 items'));
    await playsIn(page);
    assert.deepEqual(await storedBy(page), {});
  });

  test('keeps the last 1,000 ids, and is not written for each change', async () => {
    const cells = Array.from(
      { length: 1100 },
      (_, i) => `<flash-on id="c${i}" remember trigger="0">.</flash-on> `,
    );
    const page = await site.show(cells.join(''));
    await playsIn(page);
    const { writes, seconds } = await page.evaluate(async () => {
      const { setItem } = Storage.prototype;
      const start = performance.now();
      let writes = 0;
      Storage.prototype.setItem = function (...args) {
        writes++;
        setItem.apply(this, args);
      };
      for (let i = 1; i <= 30; i++) {
        window.c0.trigger = i;
        await new Promise((resolve) =>
          window.c0.addEventListener('play-start', resolve, { once: true }),
        );
      }
      return { writes, seconds: (performance.now() - start) / 1000 };
    });
    assert.ok(writes <= seconds + 1, `${writes} writes in ${seconds} s`);
    const { seen } = JSON.parse((await storedBy(page))[KEY]);
    assert.deepEqual(
      [seen.length, seen[0][0], seen.at(-1)],
      [1000, 'c101', ['c0', { value: '30' }]],
    );
  });
});
