import assert from 'node:assert/strict';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, preview } from 'vite';
import { usePackage } from '../../e2e/support/pack.js';
import { run } from '../../e2e/support/run.js';
import { documentOf, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();
const packed = usePackage();
const runTool = (args) => run('npx', ['--no', '--', ...args], { cwd: 'test/more' });

test('publint finds nothing', () => runTool(['publint', '--strict', packed.tarball]));

test('the types resolve, also under node10', () =>
  runTool([
    'attw',
    packed.tarball,
    // There is no CommonJS build.
    '--ignore-rules',
    'cjs-resolves-to-esm',
    '--no-definitely-typed',
    '--exclude-entrypoints',
    'dist/flash-on.min.js',
    'dist/flash-on-mini.min.js',
  ]));

test('it can be imported where only declared dependencies are found', async () => {
  const root = mkdtempSync(join(packed.scratch, 'strict-'));
  writeFileSync(join(root, 'package.json'), '{}');
  const flags = ['--prefer-offline', '--legacy-peer-deps', '--install-strategy=nested'];
  await run('npm', ['install', ...flags, packed.tarball], { cwd: root });
  const script = "import('flash-on').then(({ FlashOn }) => console.log(FlashOn.name))";
  assert.equal((await run(process.execPath, ['-e', script], { cwd: root })).trim(), 'FlashOn');
});

test('the tarball has what its exports reach, with source maps, source and docs', async () => {
  const root = mkdtempSync(join(packed.scratch, 'files-'));
  const listing = await run('tar', ['-xvzf', packed.tarball, '--strip-components=1', '-C', root]);
  const read = (path) =>
    existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : '';
  const moduleOf = (path) => join(path).replace(/\.(js|js\.map|d\.ts)$/, '');

  const targets = Object.values(JSON.parse(read('package.json')).exports);
  const paths = targets.flatMap((target) => (target.default ? Object.values(target) : target));
  const reached = new Set(paths.map(moduleOf));
  for (const module of reached) {
    const code = read(`${module}.js`) + read(`${module}.d.ts`);
    for (const [, path] of code.matchAll(/(?:from |import |import\()['"](\..+?)['"]/g))
      reached.add(moduleOf(join(dirname(module), path)));
  }
  const files = listing.trim().replaceAll('package/', '').split('\n');
  const others = files.filter(
    (file) => !reached.has(moduleOf(file)) && !/^(src|docs)\//.test(file),
  );
  assert.deepEqual(others.sort(), ['LICENSE', 'README.md']);
});

test('the build gives the same bytes without the docs', async () => {
  const { repository } = packed;
  const dist = join(repository, 'dist');
  const built = () =>
    readdirSync(dist, { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => readFileSync(join(dist, file), 'utf8'));
  const withDocs = built();
  rmSync(join(repository, 'docs'), { recursive: true });
  await run('npm', ['run', 'build'], { cwd: repository });
  assert.deepEqual(built(), withDocs);
});

const count = (n) => `<flash-on id="count" trigger="${n}">${n} orders</flash-on>`;

const SOURCES = {
  'a tarball': () => packed.tarball,
  'a git URL': () => `git+${pathToFileURL(packed.repository)}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, both builds play through Vite and a script tag`, async (t) => {
    const root = mkdtempSync(join(packed.scratch, 'app-'));
    writeFileSync(join(root, 'package.json'), '{}');
    await run('npm', ['install', '--prefer-offline', source()], { cwd: root });

    const installed = join(root, 'node_modules/flash-on');
    const manifest = JSON.parse(readFileSync(join(installed, 'package.json')));
    assert.deepEqual(Object.keys(manifest.dependencies), ['@lit/reactive-element']);
    for (const field of ['main', 'types', 'unpkg', 'jsdelivr', 'customElements']) {
      assert.ok(existsSync(join(installed, manifest[field])), field);
    }

    const readme = readFileSync(join(installed, 'README.md'), 'utf8');
    const example = [...readme.matchAll(/```html\n.*?\n(.*?)```/gs)]
      .map(([, html]) => html)
      .join('');
    const body = example.replace('<blink-on', '<blink-on duration="0, 1s" hold="60s"');
    writeFileSync(
      join(root, 'index.html'),
      documentOf(body, `<script type="module">import 'flash-on';</script>`),
    );
    mkdirSync(join(root, 'public'));
    cpSync(join(installed, manifest.unpkg), join(root, 'public/flash-on.min.js'));
    writeFileSync(
      join(root, 'public/script.html'),
      documentOf(body, '<script src="flash-on.min.js"></script>'),
    );
    const miniBody = `<form><blink-on id="name" event="invalid" duration="60s"><input required></blink-on><button>Send</button></form>
      <div id="panel">${count(5)}</div><a hx-get="/count" hx-target="#panel">More</a>`;
    writeFileSync(
      join(root, 'mini.html'),
      documentOf(miniBody, `<script type="module">import 'flash-on/mini';</script>`),
    );
    cpSync(join(installed, 'dist/flash-on-mini.min.js'), join(root, 'public/mini.min.js'));
    writeFileSync(
      join(root, 'public/mini-script.html'),
      documentOf(miniBody, '<script src="mini.min.js"></script>'),
    );
    const input = ['index.html', 'mini.html'].map((page) => join(root, page));
    await build({ root, logLevel: 'error', build: { rolldownOptions: { input } } });
    const server = await preview({ root, preview: { host: '127.0.0.1', port: 0 } });
    t.after(() => server.close());

    async function submitIn(path) {
      const page = await site.open();
      await page.route('**/favicon.ico', (route) => route.fulfill());
      await page.goto(server.resolvedUrls.local[0] + path);
      await page.getByRole('button', { name: 'Send' }).click();
      return page;
    }

    for (const path of ['mini.html', 'mini-script.html']) {
      const page = await submitIn(path);
      const filter = await page.$eval('input', (el) => {
        const [animation] = el.getAnimations();
        animation.pause();
        animation.currentTime = 30_000;
        return getComputedStyle(el).filter;
      });
      assert.deepEqual([filter, await takePlays(page)], ['blur(10px)', ['name']]);
      await page.route('**/count', (route) => route.fulfill({ body: count(6) }));
      await page.addScriptTag({ path: 'node_modules/htmx2/dist/htmx.js' });
      await page.evaluate(() => window.htmx.process(document.body));
      await page.click('a');
      await page.waitForSelector('[trigger="6"]');
      assert.deepEqual(await takePlays(page), ['count up']);
    }

    for (const path of ['index.html', 'script.html']) {
      const page = await submitIn(path);
      assert.equal(await page.$eval('input', (el) => getComputedStyle(el).filter), 'blur(10px)');
      await takePlays(page);
      await page.$eval('td + td', (el) => (el.textContent = '4.30'));
      assert.deepEqual(await takePlays(page), ['4.30 up']);
    }
  });
}
