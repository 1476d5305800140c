import { bothEnds } from './shared.js';

export const cell = (text, effect) =>
  `<flash-on class="cell" effect="${effect}" ${effect === 'trend' ? 'watch' : 'trigger="0"'}>${text}</flash-on>`;

export function play(cells) {
  for (const cell of cells) cell.setAttribute('trigger', Number(cell.trigger) + 1);
  return bothEnds(cells, 'play-end');
}

export function update(cell, value) {
  cell.textContent = value;
}
