// The rows of docs/troubleshooting.md about bundlers.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { playsAfter, run, tag } from '../../e2e/support/cures.js';
import { useSite } from '../../e2e/support/site.js';

const site = useSite();

async function bundled(contents, resolveDir = '.') {
  const options = { bundle: true, write: false, logLevel: 'silent' };
  const { outputFiles } = await build({ stdin: { contents, resolveDir }, ...options });
  return outputFiles[0].text;
}

for (const entry of ['flash-on', 'flash-on/mini']) {
  test(`with no DOM, Lit loads only after ${entry}`, async () => {
    const imports = [`import '@lit/reactive-element';`, `import '${entry}';`];
    const load = async (lines) => runInNewContext(await bundled(lines.join('')));
    await assert.rejects(load(imports), /HTMLElement is not defined/);
    await assert.doesNotReject(load(imports.toReversed()));
  });
}

test('with Lit in a chunk of its own, a server bundle loads if only a browser imports flash-on', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'flash-on-'));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  async function load(line) {
    const contents = `${line}; export const widget = () => import('@lit/reactive-element');`;
    const options = { bundle: true, splitting: true, format: 'esm', outdir: folder };
    await build({ stdin: { contents, resolveDir: '.' }, ...options });
    execFileSync(process.execPath, [join(folder, 'stdin.js')], { stdio: 'pipe' });
  }
  await assert.rejects(load("import 'flash-on'"), /HTMLElement is not defined/);
  await assert.doesNotReject(load("if (globalThis.document) import('flash-on')"));
});

test('a bundler that ignores exports, as Parcel does, finds mini by its path', async (t) => {
  const app = mkdtempSync(join(tmpdir(), 'flash-on-'));
  t.after(() => rmSync(app, { recursive: true }));
  const installed = join(app, 'node_modules/flash-on');
  mkdirSync(installed, { recursive: true });
  symlinkSync(resolve('dist'), join(installed, 'dist'), 'junction');
  const manifest = { ...JSON.parse(readFileSync('package.json')), exports: undefined };
  writeFileSync(join(installed, 'package.json'), JSON.stringify(manifest));

  await assert.rejects(bundled("import 'flash-on/mini'", app), /Could not resolve/);
  site.routes['/app.js'] = await bundled("import 'flash-on/dist/mini/index.js'", app);
  const page = await site.show(tag('trigger="1"', '42'), '<script src="/app.js"></script>');
  assert.ok(await playsAfter(run('el.trigger = 2'))(page));
});
