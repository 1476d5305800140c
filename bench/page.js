// The steps of a workload, as they run in the page. None asks for frames while it is measured,
// since that would wake the main thread for animations that need none of it.

import { GRID, MARKUP, showGrid, tableOf } from './tables.js';

const BLOCK = { afterMs: 100, ms: 400 };
const FEED = { ms: 3000, tickMs: 10 };
const TREND_COLORS = { up: 'rgba(0, 200, 83, 0.4)', down: 'rgba(255, 59, 48, 0.4)' };

const nextFrame = () => new Promise(requestAnimationFrame);
const nextTask = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const painted = () =>
  nextFrame()
    .then(nextFrame)
    .then(() => nextTask());

function block() {
  const end = performance.now() + BLOCK.ms;
  while (performance.now() < end);
}

const card = (n) => `<div class="card"><div class="card-body"><h6 class="card-title">Order ${n}</h6>
  <span class="badge text-bg-primary">Paid</span> <button class="btn btn-sm btn-light">Open</button></div></div>`;

const $ = (selector) => document.querySelector(selector);

const SMALL_CHANGES = {
  'one cell': () => $('td').textContent++,
  'one row': (i) => ($('tr').outerHTML = $('tr').outerHTML.replace(/\d+/, i)),
  clock: (i) => ($('time').textContent = i),
  'one list item': (i) => $('ul').insertAdjacentHTML('afterbegin', `<li>New ${i}`),
  'one target': (i) => $('tbody').insertAdjacentHTML('afterbegin', `<tr><td>New ${i}`),
};

export function stepsFor(contender) {
  const { aroundTable = String, aroundGrid = String, usesGridFlash = false } = contender;
  const cells = ({ isTable, isGrid }) => [
    ...document.querySelectorAll(isTable ? 'td' : isGrid ? '[role=gridcell]' : 'body > *'),
  ];
  let moveInGrid;

  async function timed(work) {
    performance.mark('start');
    await work();
    performance.mark('end');
  }

  return {
    async mount({ count, effect, ownEffect = effect, cause, hasCards, isTable, isGrid, markup }) {
      const cell = (_, i) =>
        contender.cell(hasCards ? card(i) : 100 + (i % 900), ownEffect, cause, i);
      if (markup) document.body.innerHTML = MARKUP[markup](count);
      else if (isTable) document.body.innerHTML = aroundTable(tableOf(count));
      else if (isGrid) document.body.innerHTML = aroundGrid(GRID);
      else document.body.innerHTML = Array.from({ length: count }, cell).join('');
      if (isGrid) moveInGrid = showGrid(usesGridFlash);
      await painted();
    },

    /** One small change is made 20 times, in frames of their own. */
    async changeOne({ change }) {
      for (let i = 0; i < 20; i++) {
        SMALL_CHANGES[change](i);
        await painted();
      }
    },

    /** One at a time, with microtasks in between, as when a page is parsed. */
    async mountInTurn({ count, attributes }) {
      const tag = (_, i) =>
        `<p><flash-on ${attributes.replace('N', i)}><b id="b${i}" class="${i % 100 ? '' : 'on'}">${i}</b></flash-on>`;
      for (const html of Array.from({ length: count }, tag)) {
        document.body.insertAdjacentHTML('beforeend', html);
        await document.body.lastChild.firstChild.updateComplete;
      }
      await painted();
    },

    async recolor() {
      for (const value of document.querySelectorAll('.value')) {
        value.textContent++;
        value.classList.add('up');
        value.closest('[trigger]')?.setAttribute('trigger', 1);
      }
      await painted();
    },

    async replaceTable({ count }) {
      document.querySelector('table').outerHTML = tableOf(count, 999);
      await painted();
    },

    async mountAndRemove(workload) {
      await this.mount(workload);
      document.body.replaceChildren();
      await painted();
    },

    async play(workload) {
      const { effect, cause, hasCards, isBlocked } = workload;
      if (isBlocked) setTimeout(block, BLOCK.afterMs);
      // A peer is pointed at the card itself, and leaves the badge and the button as they are.
      const isPointed = hasCards && !document.querySelector('flash-on');
      const all = isPointed ? [...document.querySelectorAll('.card')] : cells(workload);
      await timed(() => contender.play(all, effect, cause));
      await painted();
    },

    feed: (workload) =>
      timed(async () => {
        const { perSecond = 500 } = workload;
        const all = cells(workload);
        const values = all.map((cell) => Number(cell.textContent));
        let seed = 1;
        const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
        const start = performance.now();
        for (let sent = 0; sent < (FEED.ms / 1000) * perSecond; sent++) {
          while (start + (sent * 1000) / perSecond > performance.now()) await nextTask(FEED.tickMs);
          const [i, step] = [random(all.length), random(2) ? 1 : -1];
          if (moveInGrid) moveInGrid(i, step);
          else
            contender.update(all[i], (values[i] += step), TREND_COLORS[step > 0 ? 'up' : 'down']);
        }
      }),
  };
}
