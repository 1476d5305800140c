import { CLEAR, PEAKS, TIMING } from './shared.js';

export { plainCell as cell } from './shared.js';

// A finished animation left in place can keep the next one off the compositor.
function restart(cell, peak) {
  cell.animation?.cancel();
  return (cell.animation = cell.animate(peak, TIMING));
}

// A background runs on the compositor only with a keyframe for rest.
const KEYFRAMES = { highlight: [{ backgroundColor: CLEAR }, PEAKS.highlight], scale: PEAKS.scale };

export const play = (cells, effect) =>
  cells.map((cell) => restart(cell, KEYFRAMES[effect])).at(-1).finished;

// On a feed that repaints anyway, it draws more frames without that keyframe.
export function update(cell, value, backgroundColor) {
  cell.textContent = value;
  restart(cell, { backgroundColor });
}
