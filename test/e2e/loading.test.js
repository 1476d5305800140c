import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { run } from './support/run.js';
import { SCRIPT, documentOf, takePlays, useSite } from './support/site.js';

const site = useSite();

test('the script is at most 9,000 bytes gzipped', (t) => {
  const { length } = gzipSync(readFileSync('dist/flash-on.min.js'), { level: 9 });
  t.diagnostic(`${length} bytes`);
  assert.ok(length <= 9000, `${length} bytes`);
});

test('every entry can be imported in Node', async () => {
  const { FlashOn } = await import('flash-on/elements');
  assert.equal(globalThis.customElements?.get('flash-on'), undefined);
  assert.deepEqual({ ...(await import('flash-on')) }, { ...(await import('flash-on/elements')) });
  assert.equal(customElements.get('flash-on'), FlashOn);
  for (const entry of ['react', 'vue', 'dist/flash-on.min.js']) await import(`flash-on/${entry}`);
});

for (const dom of ['jsdom', 'happy-dom']) {
  test(`it runs under ${dom}, with events and promises`, async () => {
    const output = await run(process.execPath, ['test/e2e/fixtures/simulated-dom.js', dom]);
    assert.deepEqual(JSON.parse(output), [
      'start',
      false,
      'start up',
      true,
      'start',
      true,
      'resolved true',
    ]);
  });
}

test('loading twice is harmless', async () => {
  const page = await site.show('<flash-on id="a" event="click">x</flash-on>', SCRIPT + SCRIPT);
  await page.click('#a');
  assert.deepEqual(await takePlays(page), ['a']);
});

test('the script runs under a strict policy with Trusted Types', async () => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
  const body =
    '<flash-on event="click" effect="scale" peak="color: red" duration="0, 1s" hold="60s">x</flash-on>';
  site.routes['/'] = (response) =>
    response.setHeader('content-security-policy', policy).end(documentOf(body));
  const page = await site.open('/');
  await page.click('flash-on');
  const style = await page.$eval('flash-on', (el) => {
    const { display, scale, color } = getComputedStyle(el);
    return [display, scale, color];
  });
  assert.deepEqual(style, ['inline-block', '1.2', 'rgb(255, 0, 0)']);
});
