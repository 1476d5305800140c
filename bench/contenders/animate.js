import { PEAKS, TIMING } from './shared.js';

export { plainCell as cell } from './shared.js';

// A finished animation left in place can keep the next one off the compositor.
function restart(cell, peak) {
  cell.animation?.cancel();
  return (cell.animation = cell.animate(peak, TIMING));
}

export const play = (cells, effect) =>
  cells.map((cell) => restart(cell, PEAKS[effect])).at(-1).finished;

export function update(cell, value, backgroundColor) {
  cell.textContent = value;
  restart(cell, { backgroundColor });
}
