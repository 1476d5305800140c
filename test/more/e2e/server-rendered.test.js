import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { recipe } from '../../e2e/support/recipes.js';
import {
  HTMX,
  SCRIPT,
  SCRIPTS,
  TURBO,
  documentOf,
  library,
  painted,
  playsIn,
  takePlays,
  useSite,
} from '../../e2e/support/site.js';

const site = useSite();
const IDIOMORPH = library('idiomorph/dist/idiomorph-ext.js');

/** Three ways to follow one price, and a neighbour that never changes. `serial` marks each render. */
let serial = 0;
const PRICE = recipe('server-rendered', 'price.html');
const cells = (price) => `
  <flash-on id="both" watch trigger="${price}">$${price}</flash-on>
  ${PRICE.replace('price', 'text').replace(' effect="trend"', '').replace('1,204.50', price)}
  <flash-on id="value" trigger="${price}">Price</flash-on>
  <flash-on id="neighbour" watch trigger="1">1</flash-on>
  <i data-serial="${++serial}"></i>`;
const panel = (price, attributes = '') => `<div id="panel" ${attributes}>${cells(price)}</div>`;
/** Mini reads no direction from text. */
const all = (trend, build) => [
  `both ${trend}`,
  build === 'mini' ? 'text' : `text ${trend}`,
  `value ${trend}`,
];

/** From a price of 5: a rise, the same again, a fall. `send` must lead to one new render. */
async function expectOnlyChangesIn(build, page, send) {
  assert.deepEqual(await takePlays(page), []);
  for (const [price, expected] of [
    [10, all('up', build)],
    [10, []],
    [9, all('down', build)],
  ]) {
    const rendered = `[data-serial="${serial + 1}"]`;
    await send(price);
    await page.waitForSelector(rendered, { state: 'attached' });
    await page.waitForFunction(() => !document.querySelector('.htmx-request, .htmx-settling'));
    assert.deepEqual(await takePlays(page), expected);
  }
}

const LOADINGS = Object.entries(SCRIPTS).flatMap(([build, script]) => [
  [build, 'in the head', script],
  [build, 'deferred', script.replace('src', 'defer src')],
  [build, 'long after the content', ''],
]);

for (const [build, loading, head] of LOADINGS) {
  const inFull = build === 'full' ? test : () => {};
  const expectOnlyChangesToPlay = (page, send) => expectOnlyChangesIn(build, page, send);

  async function show(body, libraries = '') {
    const page = await site.show(body, head + libraries);
    await painted(page);
    if (!head) await page.addScriptTag({ url: /src="(.+)"/.exec(SCRIPTS[build])[1] });
    return page;
  }

  describe(`with ${build} ${loading}`, () => {
    for (const [version, htmx] of Object.entries(HTMX)) {
      const swaps = {
        innerHTML: ['innerHTML', cells],
        outerHTML: ['outerHTML', panel],
        'out-of-band': ['none', (price) => panel(price, 'hx-swap-oob="true"')],
        morph: [version === '2' ? 'morph' : 'outerMorph', panel],
      };
      for (const [name, [swap, render]] of Object.entries(swaps)) {
        test(`htmx ${version}: ${name} swap`, async () => {
          const morphs = swap === 'morph';
          const page = await show(
            `<button hx-get="/price" hx-target="#panel" hx-swap="${swap}" ${morphs ? 'hx-ext="morph"' : ''}>Go</button>${panel(5)}`,
            htmx + (morphs ? IDIOMORPH : ''),
          );
          await expectOnlyChangesToPlay(page, (price) => {
            site.routes['/price'] = render(price);
            return page.click('button');
          });
        });
      }

      inFull(`htmx ${version}: HX-Trigger with a payload`, async () => {
        site.routes['/save'] = (response) =>
          response.setHeader('HX-Trigger', '{"rowSaved": {"id": 7}}').end('<b>Saved</b>');
        const page = await show(
          `<button hx-post="/save" hx-target="#row-7">Save</button>
          <flash-on id="row-7" event="rowSaved" from="document" match='{"id": 7}' hold="60s"><i>7</i></flash-on>
          <flash-on id="row-8" event="rowSaved" from="document" match='{"id": 8}'>8</flash-on>`,
          htmx,
        );
        await page.click('button');
        await page.waitForFunction(() => document.querySelector('b')?.getAnimations().length === 1);
        assert.deepEqual(await takePlays(page), ['row-7']);
      });
    }

    const streams = {
      replace: ['action="replace"', panel],
      update: ['action="update"', cells],
      morph: ['action="replace" method="morph"', panel],
    };
    for (const [name, [attributes, render]] of Object.entries(streams)) {
      test(`Turbo: stream ${name}`, async () => {
        const page = await show(
          `<form method="post" action="/price"><button>Go</button></form>${panel(5)}`,
          TURBO,
        );
        await expectOnlyChangesToPlay(page, (price) => {
          const stream = `<turbo-stream ${attributes} target="panel"><template>${render(price)}</template></turbo-stream>`;
          site.routes['/price'] = (response) =>
            response.setHeader('content-type', 'text/vnd.turbo-stream.html').end(stream);
          return page.click('button');
        });
      });
    }

    test('Turbo: going back to a cached page', async () => {
      const cart = (count) => `<flash-on id="cart" trigger="${count}">Cart</flash-on>`;
      site.routes['/next'] = documentOf(`<h1>Next</h1>${cart(2)}`, head + TURBO);
      const page = await show(`<a href="/next">Go</a>${cart(1)}${panel(5)}`, TURBO);
      await page.$eval('#value', (el) => void el.play());
      await page.click('a');
      await page.waitForSelector('h1');
      assert.deepEqual(await takePlays(page), ['cart up', 'value']);

      site.routes['/'] = 'This must come from the cache.';
      await page.goBack();
      await page.waitForSelector('#panel');
      assert.deepEqual(await takePlays(page), ['cart down']);
      assert.equal(await page.$eval('#value', (el) => el.playing), false);
      await page.$eval('#value', (el) => el.setAttribute('trigger', 6));
      assert.deepEqual(await takePlays(page), ['value up']);
    });

    const morphers = {
      idiomorph: ['idiomorph/dist/idiomorph.js', 'Idiomorph.morph'],
      morphdom: ['morphdom/dist/morphdom-umd.js', 'morphdom'],
    };
    for (const [name, [path, morph]] of Object.entries(morphers)) {
      test(name, async () => {
        const page = await show(panel(5), library(path));
        await expectOnlyChangesToPlay(page, (price) => {
          site.routes['/price'] = panel(price);
          return page.evaluate(
            `fetch('/price').then((r) => r.text()).then((html) => void ${morph}(panel, html))`,
          );
        });
      });
    }

    test('an EventSource given to from', async () => {
      const connected = new Promise((resolve) => (site.routes['/events'] = resolve));
      const page = await show(recipe('server-rendered', 'orders.html'));
      const response = await connected;
      response
        .setHeader('content-type', 'text/event-stream')
        .write('event: refund\ndata: 1\n\nevent: order\ndata: 1\n\n');
      await page.waitForFunction(() => window.plays.length);
      assert.deepEqual(await takePlays(page), ['orders']);
    });

    inFull('a full page load with appear', async () => {
      const page = await show(
        `<flash-on id="new" appear hold="60s"><p>New</p></flash-on>${panel(5)}`,
      );
      assert.deepEqual(await takePlays(page), ['new']);
      assert.equal(await page.$eval('p', (p) => p.getAnimations().length), 1);
    });
  });
}

describe('appear, with the recipe for going back', () => {
  const RECIPE = recipe('server-rendered', 'going-back.html');
  const NEW = '<flash-on id="new" appear>New</flash-on>';
  const feed = (attribute) =>
    `<flash-on id="feed" each="li" appear ${attribute}><ul><li>Tea<li>Jam</ul></flash-on>`;
  const frame = (html) =>
    `<turbo-frame id="frame" data-turbo-action="advance">${html}</turbo-frame>`;
  const LINK = '<a href="/next">Go</a>';
  const NEXT = '<h1>Next</h1>';
  const visits = {
    'a Turbo visit': [
      TURBO,
      LINK + feed('data-turbo-permanent'),
      NEXT + feed('data-turbo-permanent'),
    ],
    'a Turbo frame that advances': [TURBO, frame(LINK) + feed(''), frame(NEXT)],
    'an htmx 2 swap that pushes its URL': [
      HTMX[2],
      `<p hx-boost="true" hx-target="this" hx-select="h1">${LINK}</p>${feed('')}`,
      NEXT,
    ],
  };
  for (const [name, [scripts, first, next]] of Object.entries(visits)) {
    test(`${name} leaves a feed on, and Back replays nothing`, async () => {
      const head = SCRIPT + scripts + RECIPE;
      site.routes['/next'] = documentOf(next, head);
      const page = await site.show(first + NEW, head);
      assert.deepEqual(await playsIn(page), ['new']);
      await page.click('a');
      await page.waitForSelector('h1');
      await page.waitForURL('**/next');
      assert.deepEqual(await playsIn(page), []);
      await page.$eval('ul', (list) => list.insertAdjacentHTML('afterbegin', '<li>Pie'));
      assert.deepEqual(await playsIn(page), ['Pie']);
      await page.waitForFunction(() => !document.querySelector(':state(playing)'));
      await page.goBack();
      await page.waitForSelector('a');
      assert.deepEqual(await playsIn(page), []);
    });
  }
});

for (const [build, script] of Object.entries(SCRIPTS)) {
  test(`to ${build}, content that arrives in pieces is no change`, async () => {
    const pieces = documentOf('<flash-on id="slow" watch>1|2|3</flash-on>', script).split('|');
    const requested = new Promise((resolve) => (site.routes['/'] = resolve));
    const page = await site.open();
    const loaded = page.goto('/');
    const response = await requested;
    for (const [i, piece] of pieces.entries()) {
      response.write(piece);
      await page.waitForFunction(
        (text) => window.slow?.textContent === text,
        '123'.slice(0, i + 1),
      );
      await painted(page);
    }
    response.end();
    await loaded;
    assert.deepEqual(await takePlays(page), []);
    await page.$eval('#slow', (el) => (el.textContent = '122'));
    assert.deepEqual(await takePlays(page), [build === 'mini' ? 'slow' : 'slow down']);
  });
}
