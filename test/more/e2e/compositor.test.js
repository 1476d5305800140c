// A tint has two routes to the screen. Its pixels are checked on running animations.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { painted, useSite } from '../../e2e/support/site.js';

const site = useSite();
const AMBER = [255, 196, 0];
const tinted = (color, alpha) => color.map((level, i) => level + (AMBER[i] - level) * alpha);

async function expectPixel(page, expected) {
  const { data } = PNG.sync.read(
    await page.screenshot({ clip: { x: 2, y: 2, width: 1, height: 1 } }),
  );
  const actual = [...data.subarray(0, 3)];
  assert.ok(
    actual.every((level, i) => Math.abs(level - expected[i]) <= 4),
    `${actual}, not ${expected}`,
  );
}

/** With many plays under way, a new one stays on the main thread. */
const ROUTES = { 'on the compositor': 0, 'on the main thread': 60 };
const CONTENTS = {
  'bare text': ['<flash-on id="el" class="cell">x</flash-on>', [255, 255, 255]],
  'a solid box': [
    '<flash-on id="el"><div class="cell" style="--rest: #ddf">x</div></flash-on>',
    [221, 221, 255],
  ],
};

for (const [route, others] of Object.entries(ROUTES)) {
  for (const [name, [html, rest]] of Object.entries(CONTENTS)) {
    async function playing() {
      const page = await site.show(`<style>
        body { margin: 0 }
        .cell { display: block; width: 99px; height: 99px; margin-top: 0; background: var(--rest) }
        .cell:hover { background: cyan }
        </style>${html}${'<flash-on class="other" duration="600s">y</flash-on>'.repeat(others)}`);
      await page.mouse.move(500, 500);
      await page.evaluate(() => document.querySelectorAll('.other').forEach((el) => el.play()));
      await painted(page);
      await page.evaluate(
        () => void Object.assign(window.el, { duration: '600s', easing: 'linear' }).play(),
      );
      await painted(page);
      const goTo = (seconds) =>
        page.$eval('.cell', (el, ms) => (el.getAnimations()[0].currentTime = ms), seconds * 1000);
      return { page, goTo };
    }

    test(`${name} ${route} passes through the same colours`, async () => {
      const { page, goTo } = await playing();
      for (const [seconds, alpha] of [
        [150, 0.2],
        [299, 0.4],
        [525, 0.1],
      ]) {
        await goTo(seconds);
        await expectPixel(page, tinted(rest, alpha));
      }
    });

    test(`${name} ${route} comes to rest on the colour of a hover`, async () => {
      const { page, goTo } = await playing();
      await page.mouse.move(50, 50);
      await goTo(597);
      await expectPixel(page, [0, 255, 255]);
    });

    test(`${name} is really ${route}`, async () => {
      const { page } = await playing();
      await page.evaluate(() => document.querySelectorAll('.other').forEach((el) => el.cancel()));
      const browser = page.context().browser();
      await browser.startTracing(page, { categories: ['devtools.timeline'] });
      // Waiting for frames would cause the very work that is counted.
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 600)));
      const { traceEvents } = JSON.parse(await browser.stopTracing());
      const restyles = traceEvents.filter((event) => event.name === 'UpdateLayoutTree').length;
      assert.equal(restyles > 4, others > 0, `${restyles} restyles`);
    });
  }
}

const ALARMS = {
  elements: '<flash-on while duration="334">x</flash-on> '.repeat(200),
  items: `<flash-on each="b" while duration="334">${'<b>x</b> '.repeat(200)}</flash-on>`,
};
for (const [name, html] of Object.entries(ALARMS)) {
  test(`200 ${name} under while need no script or restyle, also after the page has changed`, async () => {
    const page = await site.show(html);
    // Waiting for frames would cause the very work that is counted.
    const wait = (ms) => page.evaluate((ms) => new Promise((done) => setTimeout(done, ms)), ms);
    await wait(200);
    await page.evaluate(() => document.body.append('A change'));
    await wait(1500);
    const browser = page.context().browser();
    await browser.startTracing(page, { categories: ['devtools.timeline'] });
    await wait(1000);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    const calls = traceEvents.filter(
      ({ name, args }) => name === 'FunctionCall' && args.data.url?.includes('flash-on'),
    );
    const restyles = traceEvents.filter(({ name }) => name === 'UpdateLayoutTree').length;
    assert.deepEqual(
      [calls.length, await page.evaluate(() => document.getAnimations().length)],
      [0, 200],
    );
    assert.ok(restyles < 20, `${restyles} restyles`);
  });
}
