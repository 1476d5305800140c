// The recipes for React and Preact.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import { REACT_18, nodePaths } from '../../support/bundle-apps.mjs';
import { recipe } from '../../e2e/support/recipes.js';
import { run } from '../../e2e/support/run.js';
import { takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();

/** Bundles code that may import a recipe by its name. */
async function bundle(contents, options) {
  const recipes = {
    name: 'recipes',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\w+\.[jt]sx$/ }, ({ path }) => ({ path, namespace: 'recipe' }));
      onLoad({ filter: /./, namespace: 'recipe' }, ({ path }) => ({
        contents: recipe('frameworks', path),
        loader: 'tsx',
        resolveDir: '.',
      }));
    },
  };
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: '.' },
    bundle: true,
    write: false,
    jsx: 'automatic',
    nodePaths,
    plugins: [recipes],
    ...options,
  });
  return outputFiles[0].text;
}

const SHOP = `
  import { useEffect, useState } from 'react';
  import { Subject } from 'rxjs';
  import { Price } from 'price.tsx';
  import { Row } from 'row.tsx';

  const source = new Subject();
  function Shop() {
    const [price, setPrice] = useState(5);
    useEffect(() => void Object.assign(window, { source, setPrice }));
    return <>
      <Price sku="tea" price={price} onPlayed={(completed) => (window.completed = completed)} />
      <Row id={7} source={source} />
    </>;
  }`;

async function expectRowToWork(page) {
  await page.waitForFunction(() => window.source);
  const save = (id) =>
    page.evaluate((id) => document.dispatchEvent(new CustomEvent('saved', { detail: { id } })), id);
  await save(8);
  assert.deepEqual(await takePlays(page), []);
  await save(7);
  await page.evaluate(() => window.source.next());
  assert.deepEqual(await takePlays(page), ['row-7', 'row-7']);
}

async function show(body, script) {
  site.routes['/app.js'] = script;
  return site.show(`<div id="app">${body}</div><script src="/app.js"></script>`, '');
}

test('React 19, rendered on a server and hydrated', async () => {
  const server = await bundle(
    `${SHOP} process.stdout.write(require('react-dom/server').renderToString(<Shop />));`,
    { platform: 'node' },
  );
  const html = await run(process.execPath, ['-'], { input: server });
  const page = await show(
    html,
    await bundle(`${SHOP} require('react-dom/client').hydrateRoot(app, <Shop />);`),
  );
  await expectRowToWork(page);
  // With no render since the hydration.
  await page.$eval('#price-tea', (el) => el.play());
  assert.deepEqual(
    [await page.evaluate(() => window.completed), await takePlays(page)],
    [true, ['price-tea']],
  );
  await page.evaluate(() => ((window.completed = false), window.setPrice(6)));
  await page.waitForFunction(() => window.completed);
  assert.deepEqual(await takePlays(page), ['price-tea up']);
});

test('React 18', async () => {
  const script = `${SHOP} require('react-dom/client').createRoot(app).render(<Shop />);`;
  const page = await show('', await bundle(script, { alias: REACT_18 }));
  await expectRowToWork(page);
  await page.evaluate(() => window.setPrice(6));
  await page.waitForFunction(() => window.completed);
});

test('Preact, with a signal', async () => {
  const script = `import 'flash-on'; import { render } from 'preact'; import { signal } from '@preact/signals';
    import { Saved } from 'saved.jsx';
    window.saves = signal(0);
    render(<Saved signal={window.saves} />, app);`;
  const page = await show('', await bundle(script, { jsxImportSource: 'preact' }));
  assert.deepEqual(await takePlays(page), []);
  await page.evaluate(() => window.saves.value++);
  assert.deepEqual(await takePlays(page), ['']);
});

test('Preact', async () => {
  const script = `import 'flash-on'; import { render } from 'preact'; import { Status } from 'status.jsx';
    window.draw = (props) => render(<Status {...props} />, app);`;
  const page = await show('', await bundle(script, { jsxImportSource: 'preact' }));
  const steps = [
    [{ count: 1 }, []],
    [{ count: 2, paused: true }, []],
    [{ count: 3 }, ['up']],
  ];
  for (const [props, plays] of steps) {
    await page.evaluate((props) => window.draw(props), props);
    assert.deepEqual(await takePlays(page), plays);
  }
});
