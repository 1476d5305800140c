import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openHiddenTab } from '../../e2e/support/hidden-tab.js';
import { SCRIPTS, documentOf, painted, useSite } from '../../e2e/support/site.js';

const site = useSite();

async function heapOf(session) {
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
  return { script: usedSize, native: embedderHeapUsedSize };
}

/** Room for compiled code, and for a native heap that swings by a megabyte. 3 and 30 B a trigger. */
const SLACK_BYTES = { script: 300_000, native: 3_000_000 };

async function expectFlat(t, measure, work, count, heaps = ['script', 'native']) {
  await work(count / 10);
  const before = await measure();
  await work(count);
  const after = await measure();
  for (const heap of heaps) {
    const report = `the ${heap} heap grew by ${after[heap] - before[heap]} bytes`;
    t.diagnostic(report);
    assert.ok(after[heap] - before[heap] < SLACK_BYTES[heap], report);
  }
}

async function expectFlatInPage(t, page, work, count, heaps) {
  const session = await page.context().newCDPSession(page);
  const measure = () => painted(page).then(() => heapOf(session));
  await expectFlat(t, measure, (count) => page.evaluate(work, count), count, heaps);
}

const BUSY = '<flash-on id="el" trigger="0" event="go" watch effect="trend"><b>0</b></flash-on>';

async function trigger(count) {
  const { el } = window;
  let starts = 0;
  const onStart = () => (starts++, window.plays?.pop());
  el.addEventListener('play-start', onStart);
  while (starts < count) {
    el.dispatchEvent(new Event('go'));
    el.firstChild.textContent = ++el.trigger;
    await el.updateComplete;
    if (starts % 1000 === 0 && !document.hidden) await new Promise(requestAnimationFrame);
  }
  el.removeEventListener('play-start', onStart);
}

test('100,000 triggers leave the heap flat', async (t) => {
  await expectFlatInPage(t, await site.show(BUSY), trigger, 100_000);
});

test('100,000 bad values leave the heap flat', async (t) => {
  const misconfigure = (count) => {
    console.warn = () => {};
    while (count--) window.el.effect = window.el.duration = `${Math.random()}`.repeat(9);
  };
  await expectFlatInPage(t, await site.show(BUSY), misconfigure, 100_000);
});

test('10,000 mounts and removals leave the heap flat and the elements collected', async (t) => {
  const page = await site.show('<main></main>');
  async function churn(count) {
    const main = document.querySelector('main');
    const subscribers = (window.subscribers ??= new Set());
    const source = {
      subscribe: (callback) => (subscribers.add(callback), () => subscribers.delete(callback)),
    };
    window.samples = [];
    for (let batch = 0; batch < count / 100; batch++) {
      main.innerHTML = Array.from(
        { length: 100 },
        (_, i) => `<p><flash-on id="e${Math.random()}" trigger="1" watch event="go" from="window"
          effect="scale" duration="60s" ${i % 2 ? 'appear' : ''}>1</flash-on></p>`,
      ).join('');
      const elements = main.querySelectorAll('flash-on');
      await elements[99].updateComplete;
      elements.forEach((el, i) => Object.assign(el, { source, trigger: i % 2 ? 1 : 2 }));
      window.samples.push(...[0, 1, 98, 99].map((i) => new WeakRef(elements[i])));
      await new Promise(requestAnimationFrame);
    }
    main.innerHTML = '';
    window.plays.length = 0;
    // Outlasts what is kept for replacement by id.
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  // Chromium's native heap grows with every new id, on a page without this library too.
  await expectFlatInPage(t, page, churn, 10_000, ['script']);
  assert.equal(
    await page.evaluate(() => window.samples.filter((sample) => sample.deref()).length),
    0,
  );
});

test('an idle element holds under 1 kB of script heap, and runs no script', async (t) => {
  const page = await site.show('');
  const session = await page.context().newCDPSession(page);
  const before = await heapOf(session);
  await page.evaluate(
    () => (document.body.innerHTML = '<flash-on trigger="1">1</flash-on> '.repeat(10_000)),
  );
  await painted(page);
  const bytes = ((await heapOf(session)).script - before.script) / 10_000;
  t.diagnostic(`${Math.round(bytes)} bytes`);
  assert.ok(bytes < 1000);

  await session.send('Profiler.enable');
  await session.send('Profiler.startPreciseCoverage', { callCount: true });
  for (let frame = 0; frame < 5; frame++) await painted(page);
  const { result } = await session.send('Profiler.takePreciseCoverage');
  const ran = result
    .filter(({ url }) => url.includes('flash-on'))
    .flatMap(({ functions }) => functions);
  assert.deepEqual(
    ran.filter(({ ranges }) => ranges[0].count),
    [],
  );
});

for (const [build, script] of Object.entries(SCRIPTS)) {
  test(`${build}: in a hidden tab, plays end and the heap stays flat`, async (t) => {
    site.routes['/'] = documentOf(BUSY, script);
    const tab = await openHiddenTab(t, site.origin, 'window.played = el.play(), 0');
    assert.equal(await tab.evaluate('document.visibilityState'), 'hidden');
    assert.equal(await tab.evaluate('played'), true);
    assert.equal(await tab.evaluate('el.play()'), true);
    await expectFlat(
      t,
      () => heapOf(tab),
      (count) => tab.evaluate(`(${trigger})(${count})`),
      100_000,
    );
  });

  test(`${build}: in a hidden tab, elements that come and go are let go`, async (t) => {
    async function churn() {
      window.refs = [];
      for (let i = 0; i < 1000; i++) {
        document.body.innerHTML = `<flash-on id="e${i}" trigger="1" watch>1</flash-on>`;
        const el = document.body.firstChild;
        window.refs.push(new WeakRef(el));
        await el.updateComplete;
        if (i % 2) el.play();
      }
      document.body.replaceChildren();
      // Outlasts what is kept for replacement by id, with timers that run once a second.
      await new Promise((resolve) => setTimeout(resolve, 1500));
    }
    site.routes['/'] = documentOf('', script);
    const tab = await openHiddenTab(t, site.origin, '0');
    await tab.evaluate(`(${churn})()`);
    await heapOf(tab);
    // With no frames, Chromium itself holds on to a node or two.
    assert.ok((await tab.evaluate('refs.filter((ref) => ref.deref()).length')) < 5);
  });
}

test('a virtual list that scrolls for ever leaves the heap flat, under one observer', async (t) => {
  const page = await site.show('');
  await page.evaluate(() => {
    window.observers = 0;
    window.MutationObserver = class extends MutationObserver {
      count = window.observers++;
    };
    document.body.innerHTML = '<flash-on each="td" watch appear><table></table></flash-on>';
  });
  async function scroll(count) {
    for (let frame = 0; frame < count / 200; frame++) {
      const first = (window.first = (window.first ?? 0) + 200);
      const rows = Array.from({ length: 200 }, (_, i) => `<tr><td>Item ${first + i}<td>${i}`);
      document.querySelector('table').innerHTML = rows.join('');
      await new Promise(requestAnimationFrame);
    }
  }
  await page.evaluate(scroll, 20_000);
  await expectFlatInPage(t, page, scroll, 51_000, ['script']);
  assert.equal(await page.evaluate(() => window.observers), 1);
});

test('an element that one call has played on is collected', async () => {
  const page = await site.show('<p>a</p><p hidden>b</p>');
  await page.evaluate(async () => {
    const all = [...document.querySelectorAll('p')];
    window.refs = all.map((element) => new WeakRef(element));
    const calls = all.map((element) =>
      window.FlashOn.play(element, { appear: true, duration: 20 }),
    );
    await calls[0];
    document.body.replaceChildren();
    await calls[1];
    // Outlasts what is kept for the cap on flashes.
    await new Promise((resolve) => setTimeout(resolve, 800));
  });
  await heapOf(await page.context().newCDPSession(page));
  assert.equal(await page.evaluate(() => window.refs.filter((ref) => ref.deref()).length), 0);
});
