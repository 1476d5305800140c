import { html, render } from 'lit';
import { showCode } from './code-block.js';

const TICK_MS = 350;
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const percent = new Intl.NumberFormat('en', {
  style: 'percent',
  minimumFractionDigits: 2,
  signDisplay: 'exceptZero',
});
const markets = Object.entries({
  Cocoa: 8204.5,
  Coffee: 312.4,
  Copper: 9871.25,
  Cotton: 71.18,
  Silver: 38.62,
  Wheat: 584.75,
}).map(([name, open], i) => ({ name, open, price: open * (1 + Math.sin(i + 1) / 90) }));

const row = ({ name, open, price }) =>
  html`<tr>
    <th scope="row">${name}</th>
    <td><flash-on watch effect="trend arrow" duration="0ms, 1.2s">${money.format(price)}</flash-on></td>
    <td>${percent.format(price / open - 1)}</td>
  </tr>`;
const draw = () => render(markets.map(row), document.querySelector('#market tbody'));

const pause = document.querySelector('#pause');
setInterval(() => {
  if (pause.checked) return;
  markets[Math.floor(Math.random() * markets.length)].price *= 1 + (Math.random() - 0.5) / 200;
  draw();
}, TICK_MS);

draw();
showCode(
  document.querySelector('#hero-code'),
  `<flash-on id="price" watch effect="trend arrow"
  duration="0ms, 1.2s">8204</flash-on>
<button onclick="price.textContent++">Raise</button>
<style>#price::after { content: var(--flash-arrow, '') }</style>`,
);
