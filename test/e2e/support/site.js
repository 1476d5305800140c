import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { after, afterEach, before } from 'node:test';
import { launch } from '../../../scripts/chromium.mjs';

export const SCRIPT = '<script src="/dist/flash-on.min.js"></script>';
export const SCRIPTS = { full: SCRIPT, mini: SCRIPT.replace('.min', '-mini.min') };

export const library = (path) => `<script src="/node_modules/${path}"></script>`;
export const HTMX = { 2: library('htmx2/dist/htmx.js'), 4: library('htmx.org/dist/htmx.js') };
export const TURBO = library('@hotwired/turbo/dist/turbo.es2017-umd.js');

export const documentOf = (body, head = SCRIPT) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Test</title>${head}</head><body>${body}</body></html>`;

/** Resolves after a whole frame of the page, with its observers. */
export const painted = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) =>
        requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve))),
      ),
  );

/** The plays since the last call, as `id direction`, sorted. An item goes by its text. */
export async function takePlays(page) {
  await painted(page);
  return page.evaluate(() => window.plays.splice(0).sort());
}

/** As `takePlays`, but with time for a mounting to end and for what is seen to be reported. */
export const playsIn = (page) => painted(page).then(() => takePlays(page));

/** A library that the root package does not have comes from test/more. */
const fileAt = (path) => (existsSync(`.${path}`) ? `.${path}` : `test/more${path}`);

function recordPlays() {
  window.plays = [];
  const record = ({ target, detail }) =>
    window.plays.push(`${detail.item?.textContent ?? target.id} ${detail.trend ?? ''}`.trim());
  addEventListener('play-start', record, true);
}

/**
 * Gives a test file a browser and a loopback server. A route is HTML, or a request handler.
 * An error or a warning in any page fails its test.
 */
export function useSite({ withBrowser = true } = {}) {
  let browser, server;
  const contexts = [];
  const problems = [];
  const site = {
    routes: {},
    async open(path, options) {
      const context = await browser.newContext({ baseURL: site.origin, ...options });
      contexts.push(context);
      const page = await context.newPage();
      page.setDefaultTimeout(30_000);
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        if (['warning', 'error'].includes(message.type())) problems.push(message.text());
      });
      await page.addInitScript(recordPlays);
      if (path) await page.goto(path);
      return page;
    },
    show(body, head, options) {
      site.routes['/'] = documentOf(body, head);
      return site.open('/', options);
    },
  };

  async function respond(request, response) {
    const { pathname } = new URL(request.url, site.origin);
    const route = site.routes[pathname];
    response.setHeader(
      'content-type',
      pathname.endsWith('.js') ? 'text/javascript' : 'text/html; charset=utf-8',
    );
    if (typeof route === 'function') route(response, request);
    else if (/^\/(dist|node_modules)\//.test(pathname))
      response.end(await readFile(fileAt(pathname)));
    else response.end(route);
  }

  before(async () => {
    server = createServer(respond).listen(0, '127.0.0.1');
    await once(server, 'listening');
    site.origin = `http://127.0.0.1:${server.address().port}`;
    if (withBrowser) browser = await launch();
  });
  afterEach(async () => {
    const seen = problems.splice(0);
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    problems.length = 0;
    assert.deepEqual(seen, []);
  });
  after(async () => {
    await browser?.close();
    server.closeAllConnections();
    server.close();
  });
  return site;
}
