import 'flash-on';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const COUNT = 10_000;
const ROW_PX = 40;
const TICK = { ms: 200, changes: 1000 };
/** Neighbours are about ten cents apart, so larger steps would throw a sorted row off the screen. */
const STEPS_CENTS = [-2, -1, 1, 2];
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const ORDERS = { name: (a, b) => a.number - b.number, price: (a, b) => b.price - a.price };

const list = document.querySelector('#list');
const order = document.querySelector('#order');
const rows = Array.from({ length: COUNT }, (_, i) => ({
  number: i + 1,
  name: `lot-${i + 1}`,
  price: 20 + ((i * 7919) % 98_000) / 100,
}));

const anyOf = (values) => values[Math.floor(Math.random() * values.length)];

const rowAt = (row, index) =>
  html`<p style="top: ${index * ROW_PX}px; height: ${ROW_PX}px">
    Lot ${row.number}
    <flash-on id=${row.name} trigger=${row.price} effect="trend" duration="0ms, 1s">${money.format(row.price)}</flash-on>
  </p>`;

/** For each record on screen, the key of the element that shows it. */
let keys = new Map();

// A play ends when its element's `id` changes. So a record keeps its element while it is on screen,
// and only the elements of records that have left are reused.
function assignKeys(shown) {
  const spare = [...keys].filter(([row]) => !shown.includes(row)).map(([, key]) => key);
  keys = new Map(shown.map((row) => [row, keys.get(row) ?? spare.shift() ?? Symbol()]));
}

function draw() {
  const first = Math.floor(list.scrollTop / ROW_PX);
  const shown = rows.slice(first, first + Math.ceil(list.clientHeight / ROW_PX) + 1);
  assignKeys(shown);
  const items = repeat(
    shown,
    (row) => keys.get(row),
    (row, i) => rowAt(row, first + i),
  );
  render(html`<div style="height: ${COUNT * ROW_PX}px">${items}</div>`, list);
}

function sortAndDraw() {
  rows.sort(ORDERS[order.value]);
  draw();
}

list.addEventListener('scroll', draw);
order.addEventListener('change', sortAndDraw);
setInterval(() => {
  if (document.querySelector('#pause').checked) return;
  for (let i = 0; i < TICK.changes; i++) {
    const row = anyOf(rows);
    row.price = Math.round(row.price * 100 + anyOf(STEPS_CENTS)) / 100;
  }
  sortAndDraw();
}, TICK.ms);
draw();
