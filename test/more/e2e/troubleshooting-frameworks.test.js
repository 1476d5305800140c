// The rows of docs/troubleshooting.md that take a framework to show.
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { staysStillAfter, testCures } from '../../e2e/support/cures.js';
import { painted, useSite } from '../../e2e/support/site.js';

const site = useSite();

/** The body of a page that runs this module. */
async function app(contents) {
  const stdin = { contents, loader: 'jsx', resolveDir: 'test/more' };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic' });
  site.routes['/app.js'] = outputFiles[0].text;
  return '<div id="app"></div><script src="/app.js"></script>';
}

/** The count stays the same, though it is loaded again. */
const suspenseWith = (cure) => ({
  html: (cured) =>
    app(`import { Suspense, use, useState } from 'react';
      import { createRoot } from 'react-dom/client';
      function Count() {
        const [request, setRequest] = useState();
        window.reload = () => setRequest(new Promise((resolve) => (window.respond = resolve)));
        return <b>{request ? use(request) : 4}</b>;
      }
      const Wait = ({ children }) => <Suspense fallback="Loading">{children}</Suspense>;
      createRoot(app).render(${cured ? cure : '<flash-on watch><Wait><Count /></Wait></flash-on>'});`),
  isRight: staysStillAfter(async (page) => {
    await page.evaluate('reload()');
    await page.getByText('Loading').waitFor();
    await page.evaluate('respond(4)');
    await page.getByText('Loading').waitFor({ state: 'detached' });
  }),
});

const tag = (content) => `<flash-on effect="fade" duration="60s">${content}</flash-on>`;

async function leaveInMidPlay(page) {
  await page.$eval('flash-on', (el) => void el.play());
  await painted(page);
  await page.evaluate('leave()');
}

testCures(site, {
  'Suspense, cured by a trigger': suspenseWith(
    '<flash-on trigger="4"><Wait><Count /></Wait></flash-on>',
  ),
  'Suspense, cured by a tag inside': suspenseWith(
    '<Wait><flash-on watch><Count /></flash-on></Wait>',
  ),

  "Angular's animate.leave": {
    async html(cured) {
      const note = (text) => `@if (isShown()) { <p animate.leave="out">${text}</p> }`;
      const page = await app(`import '@angular/compiler';
        import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
        import { bootstrapApplication } from '@angular/platform-browser';
        const isShown = signal(true);
        window.leave = () => isShown.set(false);
        addEventListener('animationend', () => (window.hasSlid = true), true);
        const template = '${cured ? note(tag('Tea')) : tag(note('Tea'))}';
        const options = { selector: '#app', template, schemas: [CUSTOM_ELEMENTS_SCHEMA] };
        bootstrapApplication(Component(options)(class { isShown = isShown }));`);
      return `<style>.out { animation: out 0.5s } @keyframes out { to { translate: 99px } }</style>${page}`;
    },
    async isRight(page) {
      await leaveInMidPlay(page);
      await page.getByText('Tea').waitFor({ state: 'detached' });
      return page.evaluate('!!window.hasSlid');
    },
  },

  "Svelte's animate:flip": {
    html(cured) {
      const list = (text) =>
        `{#each names as name (name)}<p animate:flip={slow} out:fly={slow}>${text}</p>{/each}`;
      const source = `<script>
          import { flip } from 'svelte/animate';
          import { fly } from 'svelte/transition';
          const slow = { duration: 9000 };
          let names = $state(['Tea', 'Jam']);
          window.leave = () => names.shift();
        </script>
        ${cured ? list(tag('{name}')) : tag(list('{name}'))}`;
      const { code } = compile(source, { name: 'List' }).js;
      return app(`${code}; import { mount } from 'svelte'; mount(List, { target: app });`);
    },
    async isRight(page) {
      await leaveInMidPlay(page);
      await painted(page);
      // The row below glides up.
      return page.$eval('p + p', (row) => getComputedStyle(row).transform !== 'none');
    },
  },
});
