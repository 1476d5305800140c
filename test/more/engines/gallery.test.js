import { after, before, describe, test } from 'node:test';
import { useSite } from '../../e2e/support/site.js';
import { expectGoodHighlight, playSheet } from '../gallery/checks.js';
import { routesOf, sizeOf } from '../gallery/page.js';
import { PIECES } from '../gallery/pieces.js';
import { Firefox, WebKit } from './drivers.js';

const site = useSite({ withBrowser: false });
for (const library of Object.keys(PIECES)) Object.assign(site.routes, await routesOf(library));

for (const [engine, start] of Object.entries({ Firefox, WebKit })) {
  describe(engine, () => {
    let page;
    before(async () => (page = await start()), { timeout: 60_000 });
    after(() => page.close());

    for (const library of Object.keys(PIECES)) {
      for (const scheme of ['light', 'dark']) {
        test(`${library}, ${scheme}`, async () => {
          const play = (effect) =>
            playSheet(page, library, { effect }, `${engine} ${library} ${scheme} ${effect}`);
          await page.open(`${site.origin}/${library}/${scheme}`, sizeOf(library));
          expectGoodHighlight(await play('highlight'));
          if (scheme === 'light')
            for (const effect of ['ring', 'scale', 'shake']) await play(effect);
          await page.open(`${site.origin}/${library}/${scheme}/mini`, sizeOf(library));
          await playSheet(page, library, {}, `${engine} mini ${library} ${scheme}`);
        });
      }
    }
  });
}
