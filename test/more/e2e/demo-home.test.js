// The demo's first page: its prices, examples and playground.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { SCRIPTS, painted, takePlays, useSite } from '../../e2e/support/site.js';
import { pressAndSee, useDemo } from './support/demo.js';

const site = useSite();

describe("the demo's home page", () => {
  const { open, urlOf } = useDemo(site, 'served');

  async function openPaused() {
    const page = await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('switch').press('Space');
    await takePlays(page);
    return page;
  }

  test('prices move with an arrow, until paused', async () => {
    const page = await site.open();
    await page.clock.install();
    await page.goto(urlOf(''));
    await page.waitForFunction(() => {
      const cell = document.querySelector('#market :state(down)');
      return cell && getComputedStyle(cell, '::after').content.includes('▼');
    });
    await page.getByRole('switch').check();
    const prices = await page.textContent('tbody');
    await page.clock.runFor(5000);
    assert.equal(await page.textContent('tbody'), prices);
  });

  test('every use plays from the keyboard', async () => {
    const page = await openPaused();
    const plays = {
      Submit: 1,
      Blink: 2,
      Scale: 1,
      'Flash and hold': 1,
      'Add one': 2,
      Emit: 3,
      Save: 1,
      Fail: 1,
    };
    const press = (name) => page.getByRole('button', { name, exact: true }).press('Enter');
    await page.evaluate(() =>
      window.lights.shadowRoot.addEventListener('play-start', () => window.plays.push(''), true),
    );
    for (const [name, count] of Object.entries(plays)) {
      await press(name);
      assert.equal((await takePlays(page)).length, count, name);
    }
    await press('Run');
    await page.locator('output').getByText('First done').waitFor();
    assert.equal((await takePlays(page)).length, 2);

    const sparks = await page.evaluate(() => {
      window.burst.click();
      return [...document.querySelectorAll('.hit')].map((el) => el.childElementCount);
    });
    assert.deepEqual(sparks, [10, 10, 1]);
  });

  test('a copy button copies the markup that runs', async () => {
    const page = await openPaused();
    await page.locator('article').first().getByRole('button', { name: 'Copy' }).click();
    await page.getByText('Copied').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    assert.ok(readFileSync('demo/examples/1-invalid.html', 'utf8').endsWith(`-->\n${copied}\n`));
  });

  test('every snippet with a Copy button plays in an empty page, and names mini if it runs there', async () => {
    const demo = await openPaused();
    const snippets = [];
    for (const block of await demo.locator('.code:not(#install-code)').all()) {
      await block.getByRole('button', { name: 'Copy' }).click();
      await block.getByText('Copied').waitFor();
      const html = await demo.evaluate(() => navigator.clipboard.readText());
      snippets.push({ html, needsFull: !/mini/.test(await block.locator('.note').textContent()) });
    }
    assert.equal(snippets.length, 10);

    for (const { html, needsFull } of snippets) {
      const page = await site.show(html, SCRIPTS[needsFull ? 'full' : 'mini']);
      await painted(page);
      const tags = await page.locator('flash-on, blink-on').elementHandles();
      for (const tag of tags)
        await tag.evaluate((el) => el.addEventListener('play-start', () => (el.hasPlayed = true)));
      for (const button of await page.locator('button').all()) await button.click();
      for (const tag of tags) await page.waitForFunction((el) => el.hasPlayed, tag);

      // A snippet that does not name mini needs full.
      if (!needsFull) continue;
      const mute = '<script>console.warn = (text) => (window.warning = text)</script>';
      const inMini = await site.show(html, mute + SCRIPTS.mini);
      assert.match(await inMini.evaluate(() => window.warning), /full build/);
    }
  });

  test('the hero brings its arrow, and the burst its sparks', async () => {
    const demo = await openPaused();
    const paste = async (block) => site.show(await demo.locator(`${block} pre`).textContent());
    await pressAndSee(await paste('#hero-code'), 'Raise', () =>
      getComputedStyle(window.price, '::after').content.includes('▲'),
    );
    const burst = await paste('article:has(#burst)');
    await burst.addStyleTag({ content: '.hit i { animation-play-state: paused !important }' });
    await pressAndSee(
      burst,
      'Fire ten',
      () => document.querySelector('.hit i')?.getAnimations().length,
    );
  });

  test('a sequence that is run twice plays its second part once', async () => {
    const page = await openPaused();
    await page.evaluate(() => [1, 2].forEach(() => window.run.click()));
    await page.locator('output').getByText('First done').waitFor();
    assert.deepEqual(await takePlays(page), ['', 'first', 'first']);
  });

  test('the playground takes back "Copied", and plots no time as a flat line', async () => {
    const page = await openPaused();
    const button = page.locator('#playground .code button');
    await button.evaluate((el) => el.click());
    await button.getByText('Copied').waitFor();
    for (const name of ['out', 'hold', 'back']) await page.locator(`[name=${name}]`).fill('0');
    const heights = await page.$eval('polyline', ({ points }) => [...points].map(({ y }) => y));
    assert.deepEqual(
      [await button.textContent(), [...new Set(heights)], await page.textContent('#total')],
      ['Copy', [120], '0 ms'],
    );
  });

  test('it says why it tints, under reduced motion only', async () => {
    for (const reducedMotion of ['reduce', 'no-preference']) {
      const page = await open('', { reducedMotion });
      assert.equal(await page.getByText('tint instead').isVisible(), reducedMotion === 'reduce');
    }
  });

  test('the playground draws the curve and writes the tag', async () => {
    const page = await openPaused();
    await page.getByLabel('Easing').selectOption('linear');
    await page.locator('[name=hold]').fill('0');
    const heights = await page.$eval('polyline', ({ points }) =>
      [0, 89, 178, 356].map((i) => points[i].y),
    );
    assert.deepEqual(heights, [120, 75, 30, 120]);
    assert.equal(
      (await page.textContent('#playground code')).split('</flash-on>')[0].replace(/\s+/g, ' '),
      '<flash-on id="orders" trigger="42" effect="highlight scale" duration="400ms, 400ms" easing="linear" >42 orders',
    );
    await page.locator('[name=repeat]').fill('3');
    assert.match(await page.textContent('#playground code'), /repeat="3"/);
    assert.equal(await page.textContent('#total'), '2400 ms');
  });

  test("the playground's snippet counts as its preview does", async () => {
    const demo = await openPaused();
    const pasted = await site.show(await demo.textContent('#playground code'));
    for (const scope of [demo.locator('#playground'), pasted.locator('body')]) {
      const tag = scope.locator('flash-on');
      await painted(scope.page());
      const shown = [await tag.textContent()];
      for (const name of ['Raise', 'Raise', 'Lower']) {
        await scope.getByRole('button', { name }).click();
        shown.push(await tag.textContent());
        assert.equal((await takePlays(scope.page())).length, 1);
      }
      assert.deepEqual(shown, ['42 orders', '43 orders', '44 orders', '43 orders']);
    }
  });
});
