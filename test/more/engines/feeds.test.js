// A fast feed, as a person sees it: screenshots of the built scripts, with no seeking.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { PNG } from 'pngjs';
import { SCRIPTS, documentOf, useSite } from '../../e2e/support/site.js';
import * as drivers from './drivers.js';

const RATES = [5, 10, 20, 60];
const ROW_PX = 50;
const GIVE_UP_MS = 10_000;
/** White has 255 of blue, and the peak of the tint 153. */
const LIT_BLUE = 170;

const FEEDS = `<style>body { margin: 0 } flash-on { display: block; height: ${ROW_PX}px }</style>
  ${RATES.map((rate) => `<flash-on trigger="0" data-rate="${rate}">42 orders</flash-on>`).join('')}
  <script>
    for (const el of document.querySelectorAll('flash-on'))
      setInterval(() => el.trigger++, 1000 / el.dataset.rate);
  </script>`;

const site = useSite({ withBrowser: false });

for (const [engine, start] of Object.entries(drivers)) {
  describe(engine, () => {
    let page;
    before(async () => (page = await start()), { timeout: 60_000 });
    after(() => page.close());

    for (const [build, script] of Object.entries(SCRIPTS)) {
      test(`${build} shows feeds of ${RATES.join(', ')} changes a second`, async () => {
        site.routes[`/${build}`] = documentOf(FEEDS, script);
        await page.open(`${site.origin}/${build}`, { width: 400, height: 300 });
        let unlit = RATES;
        const end = Date.now() + GIVE_UP_MS;
        while (unlit.length && Date.now() < end) {
          const { data, width } = PNG.sync.read(await page.screenshot());
          const blueOf = (rate) =>
            data[((RATES.indexOf(rate) + 0.5) * ROW_PX * width + 300) * 4 + 2];
          unlit = unlit.filter((rate) => blueOf(rate) > LIT_BLUE);
        }
        assert.deepEqual(unlit, []);
      });
    }
  });
}
