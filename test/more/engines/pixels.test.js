// What only the pixels show, since the computed styles look right.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { PNG } from 'pngjs';
import { SCRIPTS, documentOf, useSite } from '../../e2e/support/site.js';
import * as drivers from './drivers.js';

const AREA = { width: 400, height: 120 };
const CUT =
  'width: 200px; padding: 9px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis';

const site = useSite({ withBrowser: false });

async function holdAtPeak() {
  document.querySelector('flash-on, blink-on').play();
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = animation.effect.getComputedTiming().endTime / 2;
  }
  await new Promise(requestAnimationFrame);
  return getComputedStyle(document.querySelector('flash-on, blink-on')).scale;
}

function pixelsOf(image) {
  const { data, width } = PNG.sync.read(image);
  return Array.from({ length: AREA.width * AREA.height }, (_, i) => {
    const offset = (Math.floor(i / AREA.width) * width + (i % AREA.width)) * 4;
    return [...data.subarray(offset, offset + 3)];
  });
}

const inkIn = (pixels) => pixels.filter((pixel) => Math.max(...pixel) < 128).length;

for (const [engine, start] of Object.entries(drivers)) {
  describe(engine, () => {
    let page;
    let serial = 0;
    before(async () => (page = await start()), { timeout: 60_000 });
    after(() => page.close());

    /** How many pixels the peak changes, and what share of the dark ones it keeps. */
    async function play(html, script) {
      const path = `/${engine}-${serial++}`;
      site.routes[path] = documentOf(html, script);
      await page.open(site.origin + path, AREA);
      const rest = pixelsOf(await page.screenshot());
      const scale = await page.evaluate(holdAtPeak);
      const peak = pixelsOf(await page.screenshot());
      const differs = (pixel, i) => pixel.some((level, c) => Math.abs(level - rest[i][c]) > 24);
      return { changed: peak.filter(differs).length, ink: inkIn(peak) / inkIn(rest), scale };
    }

    for (const [build, script] of Object.entries(SCRIPTS)) {
      for (const direction of ['ltr', 'rtl']) {
        test(`${build}: text that runs into an ellipsis stays, and is tinted, ${direction}`, async () => {
          const { changed, ink } = await play(
            `<p dir="${direction}" style="${CUT}; margin: 0 auto 0 0">Inbox: <flash-on effect="scale">12 unread messages today, and more</flash-on>`,
            script,
          );
          assert.ok(ink > 0.9 && changed > 500, `${ink} of the ink, ${changed} pixels`);
        });
      }

      test(`${build}: blur shows on a whole SVG`, async () => {
        const html =
          '<blink-on><svg width="80" height="80"><circle cx="40" cy="40" r="20"/></svg></blink-on>';
        assert.ok((await play(html, script)).changed > 100);
      });
    }

    test('text that is clear of the ellipsis still grows', async () => {
      const { scale } = await play(
        `<p style="${CUT}"><flash-on effect="scale">12</flash-on> unread messages today, and many more`,
      );
      assert.equal(scale, '1.2');
    });

    const shapes = {
      circle: '<circle id="dot" cx="40" cy="40" r="20"/>',
      group: '<g id="dot"><rect x="20" y="20" width="40" height="40"/></g>',
      text: '<text id="dot" x="10" y="50" font-size="30">42</text>',
    };
    for (const [name, shape] of Object.entries(shapes)) {
      for (const effect of ['blur', 'fade', 'highlight', 'scale', 'shake']) {
        test(`${effect} shows on an SVG ${name}`, async () => {
          const { changed } = await play(
            `<svg width="80" height="80">${shape}</svg><blink-on target="#dot" effect="${effect}" hidden></blink-on>`,
          );
          assert.ok(changed > 100, `${changed} pixels`);
        });
      }
    }
  });
}
