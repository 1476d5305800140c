import assert from 'node:assert/strict';
import { test } from 'node:test';
import { SCRIPTS, documentOf, painted, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();

async function showFarBelow(body, attributes = '', script) {
  site.routes['/frame'] = documentOf(body, script);
  const page = await site.show(
    `<iframe src="/frame" ${attributes} style="margin-top: 500vh"></iframe>`,
    '',
  );
  await painted(page);
  return [page, page.frames()[1]];
}

for (const [build, script] of Object.entries(SCRIPTS)) {
  test(`${build}: a play ends in a sandboxed frame that is given no frames`, async () => {
    const [, frame] = await showFarBelow(
      '<flash-on id="el" duration="100">x</flash-on>',
      'sandbox="allow-scripts"',
      script,
    );
    // Timers run in order, so the second of these loses unless the play is left hanging.
    const outcome = await frame.evaluate(() =>
      Promise.race([window.el.play(), new Promise((resolve) => setTimeout(resolve, 2000, 'late'))]),
    );
    assert.equal(outcome, true);
  });

  test(`${build}: a play waits for a slow view transition in an iframe`, async () => {
    site.routes['/frame'] = documentOf('<flash-on id="el" duration="100">x</flash-on>', script);
    const page = await site.show('<iframe src="/frame"></iframe>', '');
    const outcome = await page.frames()[1].evaluate(async () => {
      await document.startViewTransition(() => {
        window.played = window.el.play();
        return new Promise((resolve) => setTimeout(resolve, 600));
      }).updateCallbackDone;
      return [window.el.playing, await window.played];
    });
    assert.deepEqual(outcome, [true, true]);
  });
}

test('while ends when its target stops matching, in a sandboxed frame that is given no frames', async () => {
  const [, frame] = await showFarBelow(
    '<b class="hot">x</b><flash-on id="el" while target=".hot" duration="100"></flash-on>',
    'sandbox="allow-scripts"',
  );
  const isPlaying = (value) =>
    frame.waitForFunction((value) => window.el.playing === value, value, { polling: 50 });
  await isPlaying(true);
  // A frame has a few frames before it is put to sleep.
  await frame.evaluate(async () => {
    const hasFrame = () =>
      new Promise((resolve) => [requestAnimationFrame(resolve), setTimeout(resolve, 500, false)]);
    while (await hasFrame());
    document.querySelector('b').className = '';
  });
  await isPlaying(false);
});

test('appear waits in a frame below the fold', async () => {
  const [page, frame] = await showFarBelow('<flash-on id="new" appear>x</flash-on>');
  assert.deepEqual(await takePlays(frame), []);
  await page.$eval('iframe', (el) => el.scrollIntoView());
  await frame.waitForFunction(() => window.plays.length);
  assert.deepEqual(await takePlays(frame), ['new']);
});

test('an element works in a pop-up that has not loaded the script', async () => {
  const page = await site.show(
    '<flash-on event="click" from="window" effect="scale" duration="0, 1s" hold="60s">x</flash-on>',
  );
  const [popup] = await Promise.all([
    page.waitForEvent('popup'),
    page.evaluate(() => open().document.body.append(document.querySelector('flash-on'))),
  ]);
  await popup.mouse.click(200, 200);
  const style = await popup.$eval('flash-on', (el) => [
    getComputedStyle(el).display,
    getComputedStyle(el).scale,
  ]);
  assert.deepEqual(style, ['inline-block', '1.2']);
});
