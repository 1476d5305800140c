// Each entry, bundled as for an edge server and run with no DOM.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { run } from '../../e2e/support/run.js';
import { importEntry } from '../../support/import-entry.js';

const ENTRIES = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => path.replace('.', 'flash-on'));
const CONDITIONS = {
  Cloudflare: ['workerd', 'worker', 'browser'],
  Vercel: ['edge-light', 'browser'],
  'any worker': ['worker', 'browser'],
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
const EXPECTED = { exports: inNode.map(Object.keys), played: false, newGlobals: [] };

async function bundled(contents, conditions) {
  const options = { conditions, bundle: true, format: 'esm', write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: '.' }, ...options });
  return outputFiles[0].text;
}

for (const [server, conditions] of Object.entries(CONDITIONS)) {
  test(`bundled for ${server}, every entry loads with its exports, and sets no global`, async () => {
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
