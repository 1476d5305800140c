import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { run } from './support/run.js';
import { SCRIPT, takePlays, useSite } from './support/site.js';

const site = useSite();

const { outputFiles } = await build({
  stdin: { contents: "import 'flash-on'", resolveDir: '.' },
  bundle: true,
  minify: true,
  write: false,
});
const ROUTES = {
  'the script': readFileSync('dist/flash-on.min.js'),
  "a bundled import 'flash-on'": outputFiles[0].contents,
};
const CEILING_BYTES = 30_500;
/** Neither route is under the ceiling. This stops further growth. */
const MAX_BYTES = 37_100;

for (const [name, code] of Object.entries(ROUTES)) {
  function serve(body, headers) {
    site.routes['/code.js'] = (response) => response.end(code);
    const page = `<!doctype html><html lang="en"><script src="/code.js"></script>${body}`;
    site.routes['/'] = (response) => response.writeHead(200, headers).end(page);
    return site.open('/');
  }

  test(`${name} does not grow`, (t) => {
    const { length } = gzipSync(code, { level: 9 });
    t.diagnostic(`${length} bytes gzipped, against a ceiling of ${CEILING_BYTES}`);
    assert.ok(length <= MAX_BYTES, `${length} bytes`);
  });

  test(`${name} runs under a strict policy with Trusted Types`, async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const page = await serve(
      '<flash-on event="click" effect="scale" peak="color: red" duration="0, 1s" hold="60s">x</flash-on>',
      { 'content-security-policy': policy },
    );
    await page.click('flash-on');
    const style = await page.$eval('flash-on', (el) => {
      const { display, scale, color } = getComputedStyle(el);
      return [display, scale, color];
    });
    assert.deepEqual(style, ['inline-block', '1.2', 'rgb(255, 0, 0)']);
  });

  for (const type of [
    'text/html; charset=windows-1251',
    'text/html; charset=shift_jis',
    'text/html',
  ]) {
    test(`${name} reads numbers alike in ${type}`, async () => {
      const page = await serve('<flash-on id="a" watch>&minus;5</flash-on>', {
        'content-type': type,
      });
      assert.notEqual(await page.evaluate(() => document.characterSet), 'UTF-8');
      await page.$eval('#a', (el) => (el.textContent = '\u22123'));
      assert.deepEqual(await takePlays(page), ['a up']);
    });
  }
}

test('all shipped code is ASCII', () => {
  const files = readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'));
  assert.ok(files.includes('flash-on.min.js'));
  assert.deepEqual(
    files.filter((file) => readFileSync(`dist/${file}`).some((byte) => byte > 127)),
    [],
  );
});

test('every entry can be imported in Node', async () => {
  const { FlashOn } = await import('flash-on/elements');
  assert.equal(globalThis.customElements?.get('flash-on'), undefined);
  assert.deepEqual({ ...(await import('flash-on')) }, { ...(await import('flash-on/elements')) });
  assert.equal(customElements.get('flash-on'), FlashOn);
  for (const entry of ['react', 'svelte', 'vue', 'dist/flash-on.min.js'])
    await import(`flash-on/${entry}`);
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
