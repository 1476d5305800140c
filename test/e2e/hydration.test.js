import assert from 'node:assert/strict';
import { test } from 'node:test';
import 'flash-on';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { renderToString as renderVue } from 'vue/server-renderer';
import { bundle } from '../support/bundle-apps.mjs';
import { App } from './fixtures/react-app.js';
import { createApp } from './fixtures/vue-app.js';
import { SCRIPT, takePlays, useSite } from './support/site.js';

const site = useSite();
const RENDERERS = {
  vue: () => renderVue(createApp()),
  react: () => renderReact(createElement(App)),
};

for (const [name, render] of Object.entries(RENDERERS)) {
  for (const order of ['before', 'after']) {
    test(`${name} hydrates ${order} the upgrade with no warning and no play`, async () => {
      site.routes['/app.js'] = await bundle(`test/e2e/fixtures/${name}-app.js`);
      const page = await site.show(
        `<div id="app">${await render()}</div>`,
        order === 'after' ? SCRIPT : '',
      );
      assert.deepEqual(await takePlays(page), []);
      await page.addScriptTag({ url: '/app.js', type: 'module' });
      await page.waitForFunction(() => window.hydrated);
      if (order === 'before') await page.addScriptTag({ url: '/dist/flash-on.min.js' });
      assert.deepEqual(await takePlays(page), []);
      await page.click('button');
      assert.deepEqual(await takePlays(page), ['text up', 'value up']);
    });
  }
}
