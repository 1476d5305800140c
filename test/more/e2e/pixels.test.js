import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PNG } from 'pngjs';
import { useSite } from '../../e2e/support/site.js';

const site = useSite();

const PICTURE = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="30"><path d="M0 0h60v30H0z" fill="teal"/></svg>',
)}`;
const CONTENTS = {
  'bare text': 'Price 42',
  'a span': '<span>Price 42</span>',
  'an input': '<input value="Price 42" size="8">',
  'a styled input': '<input value="Price 42" size="8" style="border: 1px solid">',
  'a plain button': '<button>Buy</button>',
  'a textarea': '<textarea rows="1" cols="8">42</textarea>',
  'a checkbox': '<input type="checkbox" checked>',
  'a select': '<select><option>Price 42</select>',
  'a button with a background': '<button style="background: navy; color: white">Buy</button>',
  'a button with a gradient': '<button style="background: linear-gradient(red, blue)">Buy</button>',
  'a block': '<div style="width: 100px; background: #ddd">Price 42</div>',
  'several children': '<b>Price</b> <i>42</i> <button>Buy</button>',
  'several blocks': '<div>Price</div><div>42</div>',
  'a component around a block': '<my-card><div>Price 42</div></my-card>',
  'an image': `<img src="${PICTURE}">`,
  'a block around an image': `<div style="display: flex; width: 60px"><img src="${PICTURE}"></div>`,
  'replaced content': '<span class="replaced">Price 42</span>',
};
const CELL = { width: 320, height: 120 };
const COLUMNS = 3;
/** Enough pixels, changed by enough, that a person notices. */
const VISIBLE = { pixels: 40, levels: 24 };

const sheet = (effect, scheme) => `
  <style>
    :root { color-scheme: ${scheme} }
    body { margin: 0; display: grid; grid: auto-flow ${CELL.height}px / repeat(${COLUMNS}, ${CELL.width}px) }
    section { padding: 12px 30px }
  </style>
  ${Object.values(CONTENTS)
    .map(
      (content) =>
        `<section><u>a</u> <flash-on effect="${effect}" trigger="1">${content}</flash-on> <u>b</u><div><u>c</u></div></section>`,
    )
    .join('')}`;

/** How many pixels of each cell differ. */
function changesByCell(before, after) {
  const [a, b] = [PNG.sync.read(before), PNG.sync.read(after)];
  const counts = Object.keys(CONTENTS).map(() => 0);
  for (let pixel = 0; pixel < a.width * a.height; pixel++) {
    const levels = [0, 1, 2].map((channel) =>
      Math.abs(a.data[pixel * 4 + channel] - b.data[pixel * 4 + channel]),
    );
    if (Math.max(...levels) < VISIBLE.levels) continue;
    const [x, y] = [pixel % a.width, pixel / a.width];
    counts[Math.floor(y / CELL.height) * COLUMNS + Math.floor(x / CELL.width)]++;
  }
  return counts;
}

const neighboursOf = (page) =>
  page.$$eval('u', (all) =>
    all.flatMap((u) => [u.getBoundingClientRect().x, u.getBoundingClientRect().y]),
  );

async function playToPeak() {
  for (const el of document.querySelectorAll('flash-on')) el.setAttribute('trigger', 2);
  const old = document.querySelector('.replaced');
  old.replaceWith(old.cloneNode(true));
  await new Promise(requestAnimationFrame);
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = 300;
  }
}

const SETTINGS = {
  'a light page': ['light'],
  'a dark page': ['dark'],
  'a page in forced colours': ['light', { forcedColors: 'active' }],
  'a page with reduced motion': ['light', { reducedMotion: 'reduce' }],
};

for (const [setting, [scheme, options]] of Object.entries(SETTINGS)) {
  for (const effect of ['highlight', 'trend', 'ring', 'blur', 'fade', 'scale', 'shake']) {
    test(`${effect} shows on all content of ${setting}, and moves no neighbour`, async () => {
      const viewport = { width: COLUMNS * CELL.width, height: 6 * CELL.height };
      const page = await site.show(sheet(effect, scheme), '', { viewport, ...options });
      const [rest, places] = [await page.screenshot(), await neighboursOf(page)];
      await page.addScriptTag({ url: '/dist/flash-on.min.js' });
      assert.deepEqual(await neighboursOf(page), places);

      await page.evaluate(playToPeak);
      const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/${setting} ${effect}.png`;
      const changes = changesByCell(rest, await page.screenshot({ path }));
      assert.deepEqual(
        Object.keys(CONTENTS).filter((_, i) => changes[i] < VISIBLE.pixels),
        [],
      );
      const shifts = (await neighboursOf(page)).map((place, i) => Math.abs(place - places[i]));
      assert.ok(Math.max(...shifts) < 0.05, `neighbours moved by ${shifts}`);

      await page.evaluate(() =>
        document.getAnimations().forEach((animation) => animation.finish()),
      );
      await page.waitForFunction(() => !document.querySelector(':state(playing)'));
      assert.equal(Math.max(...changesByCell(rest, await page.screenshot())), 0);
    });
  }
}

test('a row flashes from a hidden element in it', async () => {
  const page = await site.show(`<table><tr><td style="background: white">a<td>b
    <flash-on hidden target="closest tr" duration="0, 1s" hold="60s" style="--flash-color: blue"></flash-on></table>`);
  await page.$eval('flash-on', (el) => void el.play());
  for (const cell of await page.$$('td')) {
    const { data, width } = PNG.sync.read(await cell.screenshot());
    assert.deepEqual([...data.subarray(width * 4 + 4, width * 4 + 7)], [0, 0, 255]);
  }
});

for (const rule of [
  'outline: none !important',
  'outline: none !important; box-shadow: none !important',
]) {
  test(`a ring shows on a focused field with ${rule}`, async () => {
    const page = await site.show(`<style>:focus { ${rule} }</style>
      <p style="margin: 20px"><flash-on effect="ring" duration="0, 1s" hold="60s"><input></flash-on></p>`);
    await page.focus('input');
    const clip = { x: 0, y: 0, ...CELL };
    const rest = await page.screenshot({ clip });
    await page.$eval('flash-on', (el) => void el.play());
    const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/focused ${rule.length}.png`;
    const [changed] = changesByCell(rest, await page.screenshot({ clip, path }));
    assert.ok(changed > 500, `${changed} pixels`);
  });
}

test('an alarm is not printed', async () => {
  const page = await site.show(
    '<blink-on while duration="9999s" easing="step-start">Overheating</blink-on>',
  );
  await page.waitForFunction(
    () => getComputedStyle(document.body.firstChild).filter === 'blur(10px)',
  );
  // Blurred text goes into a PDF as a picture.
  assert.doesNotMatch((await page.pdf()).toString('latin1'), /\/Subtype \/Image/);
  await page.waitForFunction(() => document.getAnimations().length);
});
