import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { SCRIPTS, painted, takePlays, useSite } from './support/site.js';

const site = useSite();

async function bundled(entry) {
  const { outputFiles } = await build({
    stdin: { contents: `import '${entry}'`, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0].contents;
}

/** Loose guards against an accident, such as lit-html coming in. */
const MAX_BYTES = { full: 45_000, mini: 13_500 };
const ROUTES = [
  ['full', "full's script", readFileSync('dist/flash-on.min.js')],
  ['full', "a bundled import 'flash-on'", await bundled('flash-on')],
  ['mini', "mini's script", readFileSync('dist/flash-on-mini.min.js')],
  ['mini', "a bundled import 'flash-on/mini'", await bundled('flash-on/mini')],
];

for (const [kind, name, code] of ROUTES) {
  function serve(body, headers) {
    site.routes['/code.js'] = (response) => response.end(code);
    const page = `<!doctype html><html lang="en"><script src="/code.js"></script>${body}`;
    site.routes['/'] = (response) => response.writeHead(200, headers).end(page);
    return site.open('/');
  }

  test(`${name} is at most ${MAX_BYTES[kind]} bytes gzipped`, (t) => {
    const { length } = gzipSync(code, { level: 9 });
    t.diagnostic(`${length} bytes`);
    assert.ok(length <= MAX_BYTES[kind], `${length} bytes`);
  });

  test(`${name} runs under a strict policy with Trusted Types`, async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";
    const page = await serve('<flash-on event="click" effect="scale" duration="60s">x</flash-on>', {
      'content-security-policy': policy,
    });
    await page.click('flash-on');
    const style = await page.$eval('flash-on', (el) => {
      const [animation] = el.getAnimations();
      animation.pause();
      animation.currentTime = 30_000;
      const { display, scale, backgroundColor } = getComputedStyle(el);
      return [display, scale, backgroundColor];
    });
    const peaks = {
      full: ['inline-block', '1.2', 'rgba(0, 0, 0, 0)'],
      mini: ['inline', 'none', 'rgba(255, 196, 0, 0.4)'],
    };
    assert.deepEqual(style, peaks[kind]);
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
      await painted(page);
      // An ellipsis is a wait, and no change.
      for (const text of ['\u2026', '\u22123'])
        await page.$eval('#a', (el, text) => (el.textContent = text), text);
      assert.deepEqual(await takePlays(page), [kind === 'mini' ? 'a' : 'a up']);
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
  for (const entry of [
    'react',
    'svelte',
    'vue',
    'mini',
    'mini/react',
    'mini/svelte',
    'mini/vue',
    'dist/flash-on.min.js',
    'dist/flash-on-mini.min.js',
  ])
    await import(`flash-on/${entry}`);
});

test('full exports all that mini does', async () => {
  const [mini, full] = [await import('flash-on/mini'), await import('flash-on')];
  assert.deepEqual(Object.keys(full), Object.keys(mini));
  assert.ok(full.FlashOn.prototype instanceof full.PlayElement);
});

test('loading twice is harmless, and so is loading both builds', async () => {
  for (const first of Object.values(SCRIPTS)) {
    for (const second of Object.values(SCRIPTS)) {
      const page = await site.show('<flash-on id="a" event="click">x</flash-on>', first + second);
      await page.click('#a');
      assert.deepEqual(await takePlays(page), ['a']);
    }
  }
});
