import { PEAKS, TIMING } from './shared.js';

export { plainCell as cell } from './shared.js';

export const play = (cells, effect) =>
  cells.map((cell) => cell.animate(PEAKS[effect], TIMING)).at(-1).finished;

export function update(cell, value, backgroundColor) {
  cell.textContent = value;
  cell.animation?.cancel();
  cell.animation = cell.animate({ backgroundColor }, TIMING);
}
