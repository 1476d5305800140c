import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { recipe } from './support/recipes.js';
import {
  SCRIPT,
  SCRIPTS,
  documentOf,
  library,
  painted,
  playsIn,
  takePlays,
  useSite,
} from './support/site.js';
import { showInVue } from './support/vue.js';

const site = useSite();
const code = (name) => recipe('recipes', name);
const animated = (page) =>
  page.evaluate(() =>
    document.getAnimations().map(({ effect: { target } }) => target.textContent.trim()),
  );
/** So that no play is over before it is looked at. */
const held = (html) => html.replace('<flash-on', '<flash-on hold="60s"');

/** From a first state that stays still, each change of state leads to its plays. */
async function expectSteps(name, state, steps, script) {
  const { page, update } = await showInVue(site, code(name), state, script);
  assert.deepEqual(await takePlays(page), []);
  for (const [changes, plays] of steps) {
    await update(changes);
    await painted(page);
    assert.deepEqual(await takePlays(page), plays, JSON.stringify(changes));
  }
}

test('the item that a link points at', async () => {
  site.routes['/'] = documentOf(`<style>html { scroll-behavior: smooth }</style>
    ${code('link.html').replace('appear: true', "appear: true, hold: '60s'")}
    <nav style="position: fixed; right: 0"><a href="#c1">Up</a> <a href="#c2">Down</a></nav>
    <p id="c1">one</p><h2 style="margin-top: 9000px"><span id="c2"></span>two</h2>`);
  const page = await site.open('/#c1');
  for (const [link, text] of [
    [undefined, 'one'],
    ['Down', 'two'],
    ['Down', 'two'],
    ['Up', 'one'],
  ]) {
    if (link) await page.getByText(link).click();
    const shown = await page.waitForFunction(() => {
      const [animation] = document.getAnimations();
      if (!animation) return;
      const { target } = animation.effect;
      const { top, bottom } = target.getBoundingClientRect();
      animation.cancel();
      return [target.textContent, top < innerHeight && bottom > 0];
    });
    assert.deepEqual(await shown.jsonValue(), [text, true]);
    await painted(page);
  }
});

test('a message that comes later and is redrawn', async () => {
  const page = await site.show(
    `${code('message.html').replace('appear', 'appear hold="60s"')}<main></main>`,
  );
  await painted(page);
  for (const text of ['Hi', 'Hello']) {
    await page.$eval(
      'main',
      (main, text) => (main.innerHTML = `<p id="message-42">${text}</p>`),
      text,
    );
    await page.waitForFunction(() => document.querySelector('p').getAnimations().length);
  }
  assert.equal((await takePlays(page)).length, 1);
});

test('a table and a list', async () => {
  const page = await site.show(recipe('tables', 'tables.html'));
  await painted(page);
  await page.$eval('td + td', (cell) => (cell.textContent = '4.30'));
  await page.$eval('ul', (list) => list.insertAdjacentHTML('afterbegin', '<li>Paid'));
  assert.deepEqual(await playsIn(page), ['4.30 up', 'Paid']);
});

test('remembering, and clearing it at sign-out', async () => {
  const html = recipe('remember', 'remember.html');
  const page = await site.show(html);
  await playsIn(page);
  site.routes['/'] = documentOf(html.replace('3 items', '4 items').replace('<ul>', '<ul><li>Paid'));
  await page.reload();
  assert.deepEqual(await playsIn(page), ['Paid', 'cart up']);
  await page.evaluate(recipe('remember', 'sign-out.js'));
  site.routes['/'] = documentOf('');
  await page.reload();
  assert.equal(await page.evaluate(() => sessionStorage.length + localStorage.length), 0);
});

test('the item that was just saved', async () => {
  const page = await site.show(held(code('saved.html')));
  assert.deepEqual([await takePlays(page), await animated(page)], [['saved'], ['Jam', '3.10']]);
});

test('arrows on items', async () => {
  const page = await site.show(held(code('arrows.html')));
  const arrow = () => page.$eval('td', (cell) => getComputedStyle(cell, '::after').content);
  await takePlays(page);
  await page.$eval('td', (cell) => (cell.textContent = '4.10'));
  assert.deepEqual([await takePlays(page), await arrow()], [['4.10 down'], '"▼"']);
  await page.$eval('flash-on', (el) => el.cancel());
  assert.equal(await arrow(), '""');
});

for (const [build, script] of Object.entries(SCRIPTS)) {
  test(`a threshold, in ${build}`, () => {
    const steps = [
      [{ heat: 85 }, []],
      [{ heat: 91 }, ['heat']],
      [{ heat: 95 }, []],
      [{ heat: 70 }, []],
      [{ heat: 99 }, ['heat']],
    ];
    return expectSteps('threshold.vue', { heat: 80 }, steps, script);
  });

  test(`a form control's value, in ${build}`, () =>
    expectSteps('value.vue', { total: 5 }, [[{ total: 4 }, ['total down']]], script));
}

test('an alarm', () =>
  expectSteps('alarm.vue', { heat: 80, isPaused: true }, [
    [{ heat: 95 }, []],
    [{ isPaused: false }, ['lamp']],
    [{ heat: 96 }, []],
  ]));

for (const order of ['before', 'after']) {
  test(`Alpine, deferred and ${order} our script`, async () => {
    // Alpine arrives frames after the page was first painted.
    const requested = new Promise((resolve) => (site.routes['/alpine.js'] = resolve));
    const scripts = [SCRIPT, '<script defer src="/alpine.js"></script>'];
    site.routes['/'] = documentOf(
      recipe('frameworks', 'alpine.html'),
      (order === 'after' ? scripts : scripts.reverse()).join(''),
    );
    const page = await site.open();
    await page.goto('/', { waitUntil: 'commit' });
    await page.waitForSelector('#basket');
    assert.deepEqual(await takePlays(page), []);
    (await requested).end(readFileSync('node_modules/alpinejs/dist/cdn.js'));
    await page.locator('#count').getByText('3').waitFor();
    assert.deepEqual(await takePlays(page), []);
    await page.click('button');
    assert.deepEqual(await takePlays(page), ['basket up', 'count up']);
  });
}

test('Alpine raises an alarm only for errors, and a missing field does not pause it', async () => {
  const page = await site.show(
    recipe('frameworks', 'alpine-alarm.html') + library('alpinejs/dist/cdn.js'),
  );
  const change = (fields) =>
    page.$eval(
      'div',
      (div, fields) => void Object.assign(window.Alpine.$data(div).form, fields),
      fields,
    );
  assert.deepEqual(await playsIn(page), []);
  await change({ errors: ['Name'] });
  assert.deepEqual(await playsIn(page), ['alarm']);
  await change({ isPaused: true });
  await page.waitForFunction(() => !window.alarm.playing);
});

for (const reducedMotion of ['no-preference', 'reduce']) {
  test(`a note that shows for a moment, with motion set to ${reducedMotion}`, async () => {
    const page = await site.show(code('note.html'), SCRIPT, { reducedMotion });
    const reaches = (opacity) =>
      page.waitForFunction(
        (opacity) => getComputedStyle(document.querySelector('flash-on')).opacity === opacity,
        opacity,
      );
    await reaches('0');
    await page.evaluate(() => document.dispatchEvent(new Event('saved')));
    await reaches('1');
    await reaches('0');
  });
}

test('a cell with an icon or a field', () =>
  expectSteps('cells.vue', { state: 'paid', count: 1 }, [
    [{ state: 'late' }, ['late']],
    [{ count: 2 }, ['count up']],
  ]));
