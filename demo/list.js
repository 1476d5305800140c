import 'flash-on';
import { html, render } from 'lit';

const COUNT = 10_000;
const ROW_PX = 40;
const TICK = { ms: 200, changes: 1000 };
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const ORDERS = { name: (a, b) => a.number - b.number, price: (a, b) => b.price - a.price };

const list = document.querySelector('#list');
const order = document.querySelector('#order');
const rows = Array.from({ length: COUNT }, (_, i) => ({
  number: i + 1,
  name: `lot-${i + 1}`,
  price: 20 + ((i * 7919) % 98_000) / 100,
}));

const rowAt = (row, index) =>
  html`<p style="top: ${index * ROW_PX}px; height: ${ROW_PX}px">
    Lot ${row.number}
    <flash-on id=${row.name} trigger=${row.price} effect="trend" duration="0ms, 1s">${money.format(row.price)}</flash-on>
  </p>`;

// Nothing is keyed, so each element shows whichever record comes to its place.
function draw() {
  const first = Math.floor(list.scrollTop / ROW_PX);
  const shown = rows.slice(first, first + Math.ceil(list.clientHeight / ROW_PX) + 1);
  render(
    html`<div style="height: ${COUNT * ROW_PX}px">${shown.map((row, i) => rowAt(row, first + i))}</div>`,
    list,
  );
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
    const row = rows[Math.floor(Math.random() * COUNT)];
    row.price = Math.round(row.price * (100 + Math.random() - 0.5)) / 100;
  }
  sortAndDraw();
}, TICK.ms);
draw();
