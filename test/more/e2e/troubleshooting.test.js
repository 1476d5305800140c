// The rows of docs/troubleshooting.md about plain pages that no other test runs.
import { marked } from 'marked';
import { PNG } from 'pngjs';
import {
  atPeak,
  differ,
  playsAfter,
  run,
  script,
  showsAtPeak,
  staysStillAfter,
  tag,
  testCures,
  toPeak,
  topAt,
} from '../../e2e/support/cures.js';
import { library, painted, playsIn, useSite } from '../../e2e/support/site.js';

const site = useSite();

const ICON = '<b style="position: absolute; left: 9px">?</b>';
const FIELD = '<input style="background: white">';

/** The text changes and the value does not. Then the value does. */
const watchedWith = (content, changeText) => ({
  html: (cured) => tag(cured ? 'trigger="1"' : 'watch', content),
  isRight: async (page) =>
    (await staysStillAfter(run(changeText))(page)) && playsAfter(run('el.trigger = 2'))(page),
});

const iconWith = (placing) => ({
  html: (cured) => `<div style="position: relative; margin: 50px">
    <b style="${cured ? 'position: relative; z-index: 1;' : ''} ${placing}">?</b>
    ${tag('effect="shake"', FIELD)}</div>`,
  isRight: atPeak(
    `${topAt('b')} === 'b' && document.querySelector('input').getBoundingClientRect().x > 60`,
  ),
});

const ROWS = {
  'watch with target': {
    only: 'full',
    html: (cured) =>
      `<p id="cart"><b id="total">4</b></p>${tag(cured ? 'each="#total" target="#cart" watch' : 'target="#total" watch', '')}`,
    isRight: playsAfter(run('total.textContent = 5')),
  },
  "jQuery's trigger()": {
    html: (cured) =>
      library('jquery/dist/jquery.js') +
      tag('event="change"', '<select></select>') +
      script(cured ? "$('select').on('change', () => el.play())" : ''),
    isRight: playsAfter(run("void $('select').trigger('change')")),
  },
  'a disabled button': {
    html: (cured) =>
      tag(`event="${cured ? 'pointerdown' : 'click'}"`, '<button disabled>Go</button>'),
    isRight: playsAfter((page) => page.mouse.click(20, 18)),
  },
  'bare text in a tag with no box': {
    only: 'mini',
    html: (cured) => tag('style="display: contents"', cured ? '<span>42</span>' : '42'),
    isRight: showsAtPeak,
  },
  'bare text in a target with no box': {
    only: 'full',
    html: (cured) =>
      `<p style="display: contents">${cured ? '<span>42</span>' : '42'}</p>${tag('target="p"', '')}`,
    isRight: showsAtPeak,
  },
  'an outline that is !important': {
    only: 'mini',
    html: (cured) =>
      tag(
        `effect="ring ${cured ? 'highlight' : ''}"`,
        '<p style="outline: none !important">42</p>',
      ),
    isRight: showsAtPeak,
  },
  'an amber sibling behind the text': {
    only: 'mini',
    html: (
      cured,
    ) => `<div style="position: absolute; inset: 0; z-index: -1; background: #ffc400"></div>
      ${tag(cured ? 'effect="highlight ring" style="--flash-color: blue"' : '', '&nbsp;&nbsp;')}`,
    isRight: showsAtPeak,
  },
  'an item with an !important background': {
    only: 'full',
    html: (
      cured,
    ) => `<style>td { background: white } td${cured ? '.last' : ':last-child'} { background: white !important }</style>
      ${tag('each="td"', `<table><tr><td>1<td ${cured ? 'class="last"' : ''}>2</table>`)}`,
    async isRight(page) {
      const cell = page.locator('td').last();
      const rest = await cell.screenshot();
      // The first cell plays first, and teaches the other.
      await page.evaluate(() =>
        Object.assign(window.el, { duration: '0, 1s', hold: '60s', event: 'go' }),
      );
      for (const each of await page.locator('td').all()) await each.dispatchEvent('go');
      await painted(page);
      return differ(rest, await cell.screenshot());
    },
  },
  "a box's scroll": {
    html: (cured) => `<div id="box" style="height: 20px; overflow: auto"><p>a<p>b</div>
      <div style="height: 300vh">${tag(cured ? '' : 'event="scroll" from="window"', 'x')}</div>
      ${script(cured ? "addEventListener('scroll', () => el.play())" : '')}`,
    isRight: async (page) =>
      (await staysStillAfter(run('box.scrollTop = 9'))(page)) &&
      playsAfter(run('scrollTo(0, 9)'))(page),
  },
  'a select that opens inside itself': watchedWith(
    '<div id="box">Tea</div>',
    'box.innerHTML = "Tea<ul><li>Tea<li>Jam</ul>"',
  ),
  'a button that says "Saving…"': watchedWith(
    '<button id="box">Save</button>',
    'box.textContent = "Saving…"',
  ),
  'a badge beside a hidden menu': {
    only: 'full',
    html: (cured) =>
      tag(
        'each="td" watch',
        `<table><tr><th>Tea<td><span>4.20</span><b id="badge">New</b>
        <div hidden ${cured ? 'data-flash-off' : ''}><a>Edit</a><a>Delete</a></div></table>`,
      ),
    isRight: playsAfter(run('badge.remove()')),
  },
  'a word beside hidden text that changes too': {
    only: 'full',
    html: (cured) =>
      tag(
        'each="td" watch',
        `<table><tr><th>Tea<td>Paid<span id="note" hidden ${cured ? 'data-flash-off' : ''}>A</span> late</table>`,
      ),
    isRight: playsAfter(run('note.textContent = "B"; note.nextSibling.remove()')),
  },
  "Playwright's screenshot": {
    only: 'full',
    html: () => tag('while', 'Overheating'),
    async isRight(page, cured) {
      await page.waitForFunction(() => document.getAnimations().length);
      await page.screenshot({ animations: cured ? 'allow' : 'disabled' });
      await playsIn(page);
      return page.evaluate('el.playing');
    },
  },
  'an old row that a sort shows for the first time': {
    only: 'full',
    html(cured) {
      const list = '<ul><li>Jam<li>Pie<li>Tea</ul>';
      return cured ? list : tag('each="li" appear remember', list);
    },
    async isRight(page) {
      await playsIn(page);
      // Ale is old, and Rye is new. With no tag around the list, the server marks that.
      await page.$eval('ul', (list) => {
        const mark = window.el ? '' : '<flash-on appear target="closest li" hidden></flash-on>';
        list.innerHTML = `<li>Tea<li>Ale<li>Jam<li>Rye${mark}`;
      });
      await page.waitForFunction(() => document.getAnimations().length);
      await painted(page);
      const lit = await page.$$eval('li', (all) => all.map((li) => li.getAnimations().length));
      return `${lit}` === '0,0,0,1';
    },
  },
  'a button that shakes on mouseenter': {
    html: (cured) =>
      `<p style="margin: 50px">${tag(`event="mouseenter" effect="shake" style="display: ${cured ? 'inline-block' : 'inline'}"`, '<button style="height: 60px">Go</button>')}`,
    async isRight(page) {
      const { x, y } = await page.locator('button').boundingBox();
      // A hand is never quite still.
      for (let frame = 0; frame < 30; frame++) {
        await page.mouse.move(x + 2, y + 5 + (frame % 2));
        await painted(page);
      }
      return (await playsIn(page)).length === 1;
    },
  },
  'a field in a flex row': {
    html: (cured) =>
      `<div style="display: flex; width: 600px">${tag(cured ? 'style="display: contents"' : '', '<input style="width: 100%">')}<button>Go</button></div>`,
    isRight: async (page) =>
      (await page.locator('input').boundingBox()).width > 500 && showsAtPeak(page),
  },
  'a stack': {
    html: (cured) => `<style>main > * + * { margin-top: 40px }</style>
      <main><div>a</div>${tag(cured ? 'style="display: block"' : '', '<div id="b">b</div>')}</main>`,
    isRight: async (page) => (await page.evaluate('b.offsetTop > 40')) && showsAtPeak(page),
  },
  'a child selector': {
    html: (cured) => `<style>p > b { color: red }</style>
      <p>${cured ? `<b>${tag('', '42')}</b>` : tag('', '<b>42</b>')}</p>`,
    isRight: atPeak("getComputedStyle(document.querySelector('b')).color === 'rgb(255, 0, 0)'"),
  },
  'a child selector, where only the child should play': {
    only: 'full',
    html: (cured) => `<style>p > input { color: red }</style>
      ${cured ? tag('each="input"', `<p>${FIELD}</p>`) : `<p>${tag('', FIELD)}</p>`}`,
    isRight: async (page) =>
      (await showsAtPeak(page)) &&
      page.$eval('input', (input) => getComputedStyle(input).color === 'rgb(255, 0, 0)'),
  },
  'a closing tag in Markdown': {
    html: (cured) =>
      marked.parse(`<flash-on watch>\n\n42 **orders**${cured ? '\n\n' : ''}</flash-on>\n\n# Next`),
    isRight: staysStillAfter((page) => page.$eval('h1', (heading) => heading.append('!'))),
  },
  'a cell': {
    html: (cured) =>
      `<table><tr>${cured ? `<td>${tag('', '42')}` : tag('', '<td>42</td>')}</table>`,
    isRight: showsAtPeak,
  },
  'something positioned in the content': {
    html: (cured) =>
      tag(
        'effect="blur"',
        `<p style="margin: 99px; ${cured ? 'position: relative' : ''}">x${ICON}</p>`,
      ),
    async isRight(page) {
      const { x } = await page.locator('b').boundingBox();
      await toPeak(page);
      return (await page.locator('b').boundingBox()).x === x;
    },
  },
  'scale on inline text': {
    html: (cured) => `<p style="margin: 99px; width: 60px">
      ${tag('effect="scale"', `<span style="display: ${cured ? 'inline-block' : 'inline'}">42 new orders</span>`)}`,
    isRight: atPeak("getComputedStyle(document.querySelector('span')).scale === '1.2'"),
  },
  "a field's icon": iconWith('position: absolute; left: 9px'),
  "a field's icon that a margin pulls over it": iconWith('float: left; margin-right: -20px'),
  "a field's suggestions": {
    html: (cured) =>
      `<div style="margin: 50px">${tag(
        'effect="shake"',
        `<div style="position: relative; ${cured ? 'z-index: 1' : ''}">${FIELD}
        <ul style="position: absolute; z-index: 9; margin: 0; background: white">Lisbon</ul></div>`,
      )}<div style="position: relative">${FIELD}</div></div>`,
    isRight: atPeak(`${topAt('ul')} === 'ul'`),
  },
  'a sticky header': {
    html: (cured) =>
      `<header style="position: sticky; top: 0; height: 60px; background: white; ${cured ? 'z-index: 1' : ''}">Shop</header>
      ${tag('effect="fade"', '<p style="height: 300vh">Tea</p>')}${script('scrollTo(0, 200)')}`,
    isRight: atPeak(`${topAt('header')} === 'header'`),
  },
  'a stretched link': {
    html(cured) {
      const title = '<h2><a href="#tea">Tea</a></h2>';
      const card = (head) =>
        `<div style="position: relative; margin: 50px">${head}<p>Loose leaf</p></div>`;
      return `<style>a::after { content: ''; position: absolute; inset: 0; z-index: 1 }</style>
        ${cured ? tag('effect="shake"', card(title)) : card(tag('effect="shake"', title))}`;
    },
    isRight: atPeak(`${topAt('p')} === 'a'`),
  },
  'a snapped row': {
    html(cured) {
      const SLIDE = 'flex: none; width: 200px; scroll-snap-align: start';
      const slide = (content) => `<div style="${SLIDE}">${content}</div>`;
      const shaken = (content) => tag('effect="shake" style="display: contents"', content);
      const text = '<p style="margin: 20px">Tea</p>';
      return `<div id="row" style="display: flex; width: 400px; overflow: auto; scroll-snap-type: x mandatory">
        ${slide('Jam')}${cured ? slide(shaken(text)) : shaken(slide(text))}${slide('Pie').repeat(3)}</div>
        ${script('row.scrollLeft = 200')}`;
    },
    async isRight(page) {
      await toPeak(page);
      await painted(page);
      const { x } = await page.getByText('Pie').first().boundingBox();
      return x === 208 && (await page.getByText('Tea').boundingBox()).x > 28;
    },
  },
  "a child's backdrop-filter": {
    html(cured) {
      const glass = (text) =>
        `<div id="glass" style="height: 99px; backdrop-filter: invert(1)">${text}</div>`;
      const faded = (content) => tag('effect="fade"', content);
      const text = '<span style="color: red">████</span>';
      return `<body style="background: white">${cured ? `<div>${glass(faded(text))}</div>` : faded(`<div>${glass(text)}</div>`)}`;
    },
    async isRight(page) {
      if (!(await showsAtPeak(page))) return false;
      const clip = { x: 300, y: 80, width: 1, height: 1 };
      // The glass darkens the white page, unless its filter is dropped.
      return PNG.sync.read(await page.screenshot({ clip })).data[0] < 230;
    },
  },
  "a badge at the page's edge": {
    only: 'full',
    html: (cured) =>
      tag(
        `effect="scale" style="${cured ? '--flash-scale: 1.2' : ''}"`,
        '<b style="position: absolute; top: 0; left: 0; padding: 4px; background: red; color: white">3</b>',
      ),
    isRight: atPeak("getComputedStyle(document.querySelector('b')).scale === '1.2'"),
  },
  'a positioned child that covers a clipped row': {
    only: 'mini',
    html(cured) {
      const row = (text) =>
        `<div><div style="position: relative; padding: 12px; background: white">${text}</div></div>`;
      return `<div style="overflow: hidden">${cured ? row(tag('', 'Tea')) : tag('', row('Tea'))}</div>`;
    },
    isRight: showsAtPeak,
  },
  'a tint on a blue button': {
    only: 'mini',
    html: (cured) =>
      tag(cured ? 'effect="ring"' : '', '<button style="background: blue">Go</button>'),
    isRight: atPeak("getComputedStyle(document.querySelector('button')).boxShadow === 'none'"),
  },
  'a tint on a button that turns blue in a transition': {
    only: 'full',
    html: (cured) => `<style>
        button { border: 0; background: #eee; transition: background-color 1s }
        .on { background: blue; color: white }
      </style>${tag(cured ? 'effect="ring"' : '', '<button>Follow</button>')}`,
    async isRight(page) {
      await page.evaluate("document.querySelector('button').className = 'on'");
      await toPeak(page);
      return page.getByText('Follow').evaluate((button) => {
        const { backgroundColor, boxShadow } = getComputedStyle(button);
        return backgroundColor === 'rgb(0, 0, 255)' && boxShadow === 'none';
      });
    },
  },
  "the tag's own :hover": {
    only: 'mini',
    html: (cured) => `<style>${cured ? 'span' : 'flash-on'}:hover { background: blue }</style>
      ${tag('', cured ? '<span>42</span>' : '42')}`,
    async isRight(page) {
      await page.mouse.move(300, 300);
      await toPeak(page);
      await page.getByText('42').hover();
      return page
        .getByText('42')
        .evaluate((el) => /^rgb\(/.test(getComputedStyle(el).backgroundColor));
    },
  },
};

testCures(site, ROWS);
