// Each entry, bundled under the conditions that bundlers set, on a server and in a page.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { run } from '../../e2e/support/run.js';
import { SCRIPT, takePlays, useSite } from '../../e2e/support/site.js';
import { nodePaths } from '../../support/bundle-apps.mjs';
import { importEntry } from '../../support/import-entry.js';

const site = useSite();

const ENTRIES = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.replace('.', 'flash-on'));
const CONDITIONS = {
  Cloudflare: ['workerd', 'worker', 'browser'],
  Vercel: ['edge-light', 'browser'],
  'any worker': ['worker', 'browser'],
  'a neutral platform': [],
};

/** Loads every entry, and uses the classes as a module that a server renders might. */
const REPORT = `async function report() {
  const globals = Reflect.ownKeys(globalThis);
  const modules = [${ENTRIES.map((entry) => `await import('${entry}')`)}];
  const [{ FlashOn }] = modules;
  class Mine extends FlashOn {}
  Mine.define('my-flash');
  return JSON.stringify({
    exports: modules.map((module) => Object.keys(module).filter((name) => name !== 'default').sort()),
    played: await FlashOn.play(null),
    newGlobals: Reflect.ownKeys(globalThis).filter((name) => !globals.includes(name)),
  });
}`;

const inNode = await Promise.all(ENTRIES.map(importEntry));
/** Lit sets these wherever it loads. */
const LIT_GLOBALS = ['litPropertyMetadata', 'reactiveElementVersions'];
const EXPECTED = { exports: inNode.map(Object.keys), played: false, newGlobals: LIT_GLOBALS };

async function bundled(contents, conditions) {
  const options = { conditions, bundle: true, format: 'esm', write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, ...options });
  return outputFiles[0].text;
}

for (const [server, conditions] of Object.entries(CONDITIONS)) {
  test(`bundled for ${server}, every entry loads with its exports, and leaves no global but Lit's`, async () => {
    const code = await bundled(`${REPORT}; done(report())`, conditions);
    const report = await new Promise((done) => runInNewContext(`{${code}}`, { done }));
    assert.deepEqual(JSON.parse(report), EXPECTED);
  });
}

test('so it does in workerd', async (t) => {
  const { default: workerd, compatibilityDate } = createRequire(import.meta.url)('workerd');
  const folder = mkdtempSync(join(tmpdir(), 'flash-on-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const worker = `${REPORT}; export default { test: async () => console.log(await report()) }`;
  writeFileSync(join(folder, 'worker.js'), await bundled(worker, CONDITIONS.Cloudflare));
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (services = [(name = "main", worker = (
      modules = [(name = "worker", esModule = embed "worker.js")],
      compatibilityDate = "${compatibilityDate}"))]);`,
  );
  const output = await run(workerd, ['test', 'config.capnp'], { cwd: folder });
  assert.deepEqual(JSON.parse(/{.*}/.exec(output)), EXPECTED);
});

test("a subclass with Lit's @property loads under Wrangler's conditions", async () => {
  const contents = `import { FlashOn } from 'flash-on';
    import { property } from '@lit/reactive-element/decorators.js';
    class Mine extends FlashOn { @property() label = 'new'; }
    Mine.define('my-flash');
    done(Mine.observedAttributes.includes('label'));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.', loader: 'ts' },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    conditions: CONDITIONS.Cloudflare,
    bundle: true,
    write: false,
  });
  assert.equal(await new Promise((done) => runInNewContext(outputFiles[0].text, { done })), true);
});

const SPLITTERS = {
  esbuild: (folder, entryPoints, outdir) =>
    build({ entryPoints, outdir, bundle: true, splitting: true, format: 'esm', minify: true }),
  Vite: (folder, input, outDir) =>
    buildWithVite({
      root: folder,
      configFile: false,
      logLevel: 'error',
      ssr: { target: 'webworker', noExternal: true },
      build: { ssr: true, outDir, rolldownOptions: { input } },
    }),
};

for (const [name, split] of Object.entries(SPLITTERS)) {
  test(`split into chunks by ${name}, each build loads with no DOM`, async (t) => {
    const folder = mkdtempSync(join(tmpdir(), 'flash-on-'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules/flash-on'), 'junction');
    t.after(() => rmSync(folder, { recursive: true }));
    const builds = { full: 'flash-on', mini: 'flash-on/mini' };
    const sources = Object.entries(builds).map(([file, entry]) => {
      const path = join(folder, `${file}.js`);
      writeFileSync(
        path,
        `import { FlashOn } from '${entry}';
        console.log(typeof FlashOn.define, typeof HTMLElement, typeof customElements);`,
      );
      return path;
    });
    await split(folder, sources, join(folder, 'out'));
    for (const file of Object.keys(builds)) {
      const output = await run(process.execPath, [join(folder, 'out', `${file}.js`)]);
      assert.equal(output.trim(), 'function undefined undefined');
    }
  });
}

for (const entry of ['flash-on', 'flash-on/mini']) {
  test(`${entry} plays in a page, though it was bundled for a worker`, async () => {
    const code = await bundled(`import '${entry}'`, CONDITIONS.Cloudflare);
    site.routes['/app.js'] = (response) => response.end(code);
    const page = await site.show(
      '<flash-on id="tag" event="click">x</flash-on>',
      '<script type="module" src="/app.js"></script>',
    );
    await page.click('flash-on');
    assert.deepEqual(await takePlays(page), ['tag']);
  });

  test(`Lit still renders its own elements in Node, if ${entry} is loaded first`, async () => {
    const code = `import '${entry}';
      import { LitElement, html } from 'lit';
      import { render } from '@lit-labs/ssr';
      import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
      customElements.define('x-name', class extends LitElement {
        render() { return html\`<b>\${this.getAttribute('name')}</b>\`; }
      });
      collectResult(render(html\`<x-name name="Ann"></x-name>\`)).then(console.log);`;
    const { outputFiles } = await build({
      stdin: { contents: code, resolveDir: '.' },
      nodePaths,
      // As in an app, where there is one copy of Lit.
      alias: { '@lit/reactive-element': '@lit/reactive-element', lit: 'lit' },
      platform: 'node',
      bundle: true,
      write: false,
    });
    const file = join(mkdtempSync(join(tmpdir(), 'flash-on-')), 'server.cjs');
    writeFileSync(file, outputFiles[0].text);
    const output = await run(process.execPath, [file]);
    rmSync(dirname(file), { recursive: true });
    assert.match(output, /<b>.*Ann.*<\/b>/);
  });
}

test("where customElements is null, as in an extension's content script, FlashOn.play() works", async () => {
  const hide = "<script>Object.defineProperty(window, 'customElements', { value: null })</script>";
  const page = await site.show('<p>x</p>', hide + SCRIPT);
  assert.equal(await page.$eval('p', (p) => window.FlashOn.play(p, { duration: 50 })), true);
});
