import 'flash-on';
import { html, render } from 'lit';

const TICK_MS = 1000;
const LIMIT = 90;
const UNITS = ['Boiler', 'Compressor', 'Dryer', 'Kiln', 'Press', 'Turbine'];

const pause = document.querySelector('#pause');
let ticks = 0;

function row(name, i) {
  const heat = Math.round(86 + 12 * Math.sin(ticks / 5 + i * 2.1));
  return html`<tr class=${heat > LIMIT ? 'alarm' : ''}>
    <th scope="row">${name}</th>
    <td>${heat} °C</td>
    <td>${heat > LIMIT ? 'Hot' : 'Normal'}</td>
  </tr>`;
}
const draw = () => render(UNITS.map(row), document.querySelector('tbody'));

pause.addEventListener(
  'change',
  () => (document.querySelector('flash-on').disabled = pause.checked),
);
setInterval(() => {
  if (pause.checked) return;
  ticks++;
  draw();
}, TICK_MS);
draw();
