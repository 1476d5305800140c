import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { after, before } from 'node:test';
import { build, createServer, preview } from 'vite';
import { painted, takePlays } from '../../../e2e/support/site.js';

const CONFIG = {
  root: 'demo',
  logLevel: 'error',
  // Test files run side by side, and Vite replaces its cache as it starts.
  cacheDir: `node_modules/.vite/${basename(process.argv[1])}`,
};
const ADDRESS = { host: '127.0.0.1', port: 0 };

const STARTERS = {
  served: async () => (await createServer({ ...CONFIG, server: ADDRESS })).listen(),
  async built() {
    process.env.NODE_ENV = 'production';
    await build(CONFIG);
    return preview({ ...CONFIG, preview: ADDRESS });
  },
};

/** Runs the demo for a suite: `served` as by `npm start`, or `built` as a static site. */
export function useDemo(site, how) {
  let server;
  before(async () => (server = await STARTERS[how]()));
  after(() => server.close());

  const urlOf = (path) => server.resolvedUrls.local[0] + path;
  /** `prepare` runs in the page before the page's own scripts. */
  async function open(path, { prepare, ...options } = {}) {
    const page = await site.open(undefined, options);
    if (prepare) await page.addInitScript(prepare);
    await page.goto(urlOf(path));
    await page.waitForSelector('flash-on:defined');
    return page;
  }
  return { open, urlOf };
}

export async function expectBasketToPlay(page) {
  assert.deepEqual(await takePlays(page), []);
  await page.getByRole('button', { name: 'Add' }).click();
  await page.getByText('Plays ended: 1').waitFor();
  assert.deepEqual(await takePlays(page), ['up']);
}

/** Presses a button, stops the plays that it starts at their peak, and waits for `holds`. */
export async function pressAndSee(page, name, holds) {
  await page.locator('flash-on').evaluateAll((all) => all.forEach((el) => (el.duration = '600s')));
  await painted(page);
  await page.getByRole('button', { name }).click();
  await page.waitForFunction(() => window.plays.length);
  await painted(page);
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation instanceof CSSAnimation) continue;
      animation.pause();
      animation.currentTime = 300_000;
    }
  });
  await page.waitForFunction(holds);
}
