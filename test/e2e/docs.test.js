import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { painted, takePlays, useSite } from './support/site.js';

const site = useSite();
const read = (path) => readFileSync(path, 'utf8');
const reference = read('docs/reference.md');

/** The cells of the tables under a heading of a page, up to the next heading. */
function rowsUnder(heading, page = reference) {
  const section = page.split(`\n## ${heading}\n`)[1].split('\n#')[0];
  return section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split('|').slice(1, -1));
}

test("the README's HTML runs", async () => {
  site.routes['/flash-on.min.js'] = read('dist/flash-on.min.js');
  const page = await site.show(/```html\n(.*?)```/s.exec(read('README.md'))[1], '');
  await painted(page);
  assert.deepEqual(await page.$$eval(':state(playing)', (all) => all.map((el) => el.textContent)), [
    'Overheating',
  ]);
  const peakOf = (selector, property) =>
    page.$eval(
      selector,
      (el, property) => {
        const [animation] = el.getAnimations();
        animation.pause();
        animation.currentTime = animation.effect.getComputedTiming().endTime / 2;
        return getComputedStyle(el)[property];
      },
      [property],
    );
  // Holds every animation still, so that none ends before it is read.
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.enable');
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });

  await page.getByRole('button', { name: 'Send' }).click();
  assert.equal(await peakOf('input', 'filter'), 'blur(10px)');
  await page.$eval('[trigger]', (el) => el.setAttribute('trigger', 43));
  assert.equal(await peakOf('[trigger]', 'backgroundColor'), 'rgba(255, 196, 0, 0.4)');
  await page.$eval('[watch]', (el) => (el.textContent = '$999.00'));
  assert.equal(await peakOf('[watch]', 'backgroundColor'), 'rgba(255, 59, 48, 0.4)');
  await page.$eval('td + td', (el) => (el.textContent = '4.30'));
  await painted(page);
  assert.equal(await peakOf('td + td', 'backgroundColor'), 'rgba(0, 200, 83, 0.4)');
});

const elements = JSON.parse(read('custom-elements.json'))
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

for (const tag of ['flash-on', 'blink-on']) {
  test(`the reference, the manifest and <${tag}> agree`, async () => {
    const element = elements.find(({ tagName }) => tagName === tag);
    const declared = (kind) => element[kind].map(({ name }) => name).sort();
    const documented = (...headings) =>
      headings
        .flatMap((heading) => rowsUnder(heading))
        .map(([name]) => name.replace(/:state|FlashOn\.|[`() ]/g, ''))
        .sort();

    assert.deepEqual(documented('Attributes'), declared('attributes'));
    assert.deepEqual(documented('Attributes', 'Script'), declared('members'));
    assert.deepEqual(documented('Events'), declared('events'));
    assert.deepEqual(documented('Custom properties'), declared('cssProperties'));
    assert.deepEqual(documented('Custom states'), declared('cssStates'));

    const page = await site.show('');
    const observed = await page.evaluate((tag) => customElements.get(tag).observedAttributes, tag);
    assert.deepEqual(observed.sort(), declared('attributes'));
  });
}

test('the documented directions are right', async () => {
  const page = await site.show('<flash-on watch lang="de"></flash-on>');
  const rows = rowsUnder('Examples', read('docs/direction.md'));
  assert.ok(rows.length > 0);
  for (const [values, direction] of rows) {
    let plays;
    for (const [, text] of values.matchAll(/`(.+?)`/g)) {
      await page.$eval('flash-on', (el, text) => (el.textContent = text), text);
      plays = await takePlays(page);
    }
    assert.deepEqual(plays, [/up|down/.exec(direction)?.[0] ?? ''], values);
  }
});

test('every link between the docs leads to a page and a heading', () => {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  for (const path of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [link, file, anchor] of read(path).matchAll(
      /\]\((?:docs\/)?([\w-]+\.md)?(?:#([\w-]+))?\)/g,
    )) {
      const headings = read(file ? `docs/${file}` : path).match(/^#+ .*/gm);
      const anchors = headings.map((text) =>
        text
          .toLowerCase()
          .replace(/^#+ |[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
      assert.ok(!anchor || anchors.includes(anchor), `${path}: ${link}`);
    }
  }
});
