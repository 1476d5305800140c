import { describe, test } from 'node:test';
import { expectAll, expectGoodHighlight, fillable, playSheet } from '../gallery/checks.js';
import { routesOf, sizeOf } from '../gallery/page.js';
import { PIECES } from '../gallery/pieces.js';
import { useSite } from '../../e2e/support/site.js';

const site = useSite();
const OTHER_EFFECTS = ['ring', 'trend', 'blur', 'fade', 'scale', 'shake'];
const LIME = 'rgb(0, 255, 0)';

for (const library of Object.keys(PIECES)) {
  Object.assign(site.routes, await routesOf(library));

  describe(library, () => {
    for (const scheme of ['light', 'dark']) {
      const open = () => site.open(`/${library}/${scheme}`, { viewport: sizeOf(library) });
      const play = (page, properties, name) =>
        playSheet(page, library, properties, `${library} ${scheme} ${name}`);

      test(`highlight suits every ${scheme} piece`, async () => {
        expectGoodHighlight(await play(await open(), {}, 'highlight'));
      });

      test(`every other effect shows on every ${scheme} piece`, async () => {
        const page = await open();
        for (const effect of OTHER_EFFECTS) {
          await play(page, { effect }, effect);
        }
      });
    }

    for (const [name, scheme, forcedColors] of [
      ['light', 'light'],
      ['dark', 'dark'],
      ['forced-colour', 'light', 'active'],
    ]) {
      test(`mini shows on every ${name} piece`, async () => {
        const viewport = sizeOf(library);
        const page = await site.open(`/${library}/${scheme}/mini`, { viewport, forcedColors });
        // Forced colours hide a piece or two.
        for (const effect of ['highlight', ...(forcedColors ? [] : OTHER_EFFECTS)])
          await playSheet(page, library, { effect }, `mini ${library} ${name} ${effect}`);
      });
    }

    test("a colour of the page's choosing fills every piece", async () => {
      const page = await site.open(`/${library}/light`, { viewport: sizeOf(library) });
      for (const properties of [
        { style: `--flash-color: ${LIME}` },
        { peak: `background: ${LIME}` },
      ]) {
        const cells = fillable(await playSheet(page, library, properties, `${library} lime`));
        expectAll(cells, 'tintedShare', ({ tintedShare }) => tintedShare >= 0.5);
        expectAll(cells, 'tint', ({ tint: [red, green, blue] }) => green > 220 && red + blue < 140);
      }
    });
  });
}
