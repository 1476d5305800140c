// The cures in the docs for what a server renders. Each server is a mock that writes the same markup.
import { readFileSync } from 'node:fs';
import { playsAfter, run, staysStillAfter, tag, testCures } from '../../e2e/support/cures.js';
import { library, playsIn, useSite } from '../../e2e/support/site.js';

const site = useSite();

/** What Blade's `{{ }}` prints, as PHP turns a value into text. */
const echo = (value) => (typeof value === 'boolean' ? (value ? '1' : '') : value);
const flag = (isOn, cured) => echo(cured ? (isOn ? 'true' : 'false') : isOn);

const MORPH = library('@alpinejs/morph/dist/cdn.js') + library('alpinejs/dist/cdn.js');

function posts(ids, cured) {
  const heard = (id) =>
    `<flash-on event="post.saved" from="window" match='{"id": ${id}}'>Post ${id}</flash-on>`;
  const list = `<ul>${ids.map((id) => `<li>${cured ? `Post ${id}` : heard(id)}</li>`).join('')}</ul>`;
  return `<div id="component">${cured ? tag('each="li" appear', list) : list}</div>`;
}

/** The fragment comes long after the page that came before has gone. */
const island = (count, cured) => `<div id="island"></div><script type="module">
  const html = '${tag(`trigger="${count}" ${cured ? 'remember' : ''}`, 'Cart')}';
  setTimeout(() => (island.innerHTML = html), 200);
</script>`;

const placeholder = (text) => ({
  only: 'full',
  html: (cured) => tag('watch remember', cured ? `<span data-flash-off>${text}</span>` : text),
  isRight: async (page) =>
    (await staysStillAfter(run('el.textContent = 3'))(page)) &&
    playsAfter(run('el.textContent = 4'))(page),
});

testCures(site, {
  "Blade's false, in while": {
    only: 'full',
    html: (cured) =>
      [false, true]
        .map((isOn) => `<flash-on id="${isOn}" while="${flag(isOn, cured)}">Hot</flash-on>`)
        .join(''),
    isRight: async (page) => `${await playsIn(page)}` === 'true',
  },
  "Blade's false, in disabled": {
    html: (cured) => tag(`trigger="1" disabled="${flag(false, cured)}"`, '42'),
    isRight: playsAfter(run('el.trigger = 2')),
  },
  'a new row, when Livewire dispatches before it morphs': {
    only: 'full',
    html: (cured) => posts([1, 2], cured) + MORPH,
    async isRight(page, cured) {
      await playsIn(page);
      await page.evaluate(
        (html) => {
          dispatchEvent(new CustomEvent('post.saved', { detail: { id: 3 } }));
          window.Alpine.morph(window.component, html);
        },
        posts([1, 2, 3], cured),
      );
      return `${await playsIn(page)}` === 'Post 3';
    },
  },
  'a fragment that loads late': {
    only: 'full',
    html: (cured) => island(3, cured),
    async isRight(page, cured) {
      await page.waitForSelector('[trigger="3"]');
      await playsIn(page);
      // A router swaps the page, and the fragment follows.
      await page.evaluate(
        (html) =>
          document.body.replaceChildren(document.createRange().createContextualFragment(html)),
        island(4, cured),
      );
      await page.waitForSelector('[trigger="4"]');
      return `${await playsIn(page)}` === 'el up';
    },
  },
  'a placeholder in words, with nothing remembered': placeholder('Loading'),
  'a placeholder of dots, with nothing remembered': placeholder('…'),
  "Rails' import map, which vendors only the file that is pinned": {
    only: 'full',
    head: '<script type="importmap">{ "imports": { "flash-on": "/vendor/flash-on.js" } }</script>',
    html(cured) {
      site.routes['/vendor/flash-on.js'] = readFileSync(
        cured ? 'dist/flash-on.min.js' : 'dist/index.js',
      );
      return tag('trigger="1"', '42');
    },
    async isRight(page) {
      await page.evaluate("import('flash-on').then(() => {}, () => {})");
      return playsAfter(run("el.setAttribute('trigger', 2)"))(page);
    },
  },
});
