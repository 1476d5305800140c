import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { recipe } from './support/recipes.js';
import { SCRIPTS, painted, takePlays, useSite } from './support/site.js';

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

/** Shows one of the README's blocks of HTML, with every animation held still so that none ends before it is read. */
async function showExample(index) {
  site.routes['/flash-on.min.js'] = read('dist/flash-on.min.js');
  const blocks = [...read('README.md').matchAll(/```html\n(.*?)```/gs)].map(([, html]) => html);
  // Only the first block loads the script.
  const page = await site.show(blocks[index], index ? SCRIPTS.full : '');
  await painted(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Animation.enable');
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 });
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
  return { page, peakOf };
}

test("the README's opening example runs", async () => {
  const { page, peakOf } = await showExample(0);
  await page.getByRole('button', { name: 'Send' }).click();
  assert.equal(await peakOf('input', 'filter'), 'blur(10px)');
  await page.getByRole('button', { name: 'Add' }).click();
  assert.equal(await page.textContent('[trigger]'), '43 orders');
  assert.equal(await peakOf('[trigger]', 'backgroundColor'), 'rgba(255, 196, 0, 0.4)');
});

test("the README's tables and alarms run", async () => {
  const { page, peakOf } = await showExample(1);
  assert.deepEqual(await page.$$eval(':state(playing)', (all) => all.map((el) => el.textContent)), [
    'Overheating',
  ]);
  await page.$eval('[watch]', (el) => (el.textContent = '$999.00'));
  assert.equal(await peakOf('[watch]', 'backgroundColor'), 'rgba(255, 59, 48, 0.4)');
  await page.$eval('td + td', (el) => (el.textContent = '4.30'));
  await painted(page);
  assert.equal(await peakOf('td + td', 'backgroundColor'), 'rgba(0, 200, 83, 0.4)');
});

test("mini's cap on the flash rate lets a play finish before the next", async () => {
  const page = await site.show(
    '<flash-on id="a" trigger="0" duration="60s">x</flash-on>',
    SCRIPTS.mini,
  );
  await page.evaluate(recipe('accessibility', 'rate.js'));
  await painted(page);
  const change = () => page.$eval('#a', (el) => el.trigger++).then(() => takePlays(page));
  assert.deepEqual([await change(), await change()], [['a up'], []]);
  await page.evaluate(() => document.getAnimations()[0].finish());
  await painted(page);
  assert.deepEqual(await change(), ['a up']);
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

test('the reference and the manifest say "full" of just the attributes that mini refuses', async () => {
  const names = elements[0].attributes.map(({ name }) => name).sort();
  const page = await site.show('<flash-on></flash-on>', SCRIPTS.mini);
  const refused = await page.$eval(
    'flash-on',
    (el, names) =>
      names.filter((name) => {
        let needsFull = false;
        console.warn = (message) => (needsFull = message.includes('full build'));
        el.setAttribute(name, '1');
        return needsFull;
      }),
    names,
  );
  assert.ok(refused.includes('each') && !refused.includes('trigger'));

  const marked = rowsUnder('Attributes').filter(([, meaning]) => meaning.includes('**Full.**'));
  assert.deepEqual(marked.map(([name]) => name.replace(/[` ]/g, '')).sort(), refused);
  for (const { name, description } of elements.flatMap(({ attributes }) => attributes)) {
    const note = refused.includes(name) ? 'Needs the full build.' : 'In both builds.';
    assert.equal(description.slice(description.search(/Needs the full|In both/)), note);
  }
});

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
  for (const path of ['README.md', 'CONTRIBUTING.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const [link, file, anchor] of read(path).matchAll(
      /\]\(([\w./-]+\.md)?(?:#([\w-]+))?\)/g,
    )) {
      const headings = read(file ? join(dirname(path), file) : path).match(/^#+ .*/gm);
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
