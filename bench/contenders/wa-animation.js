import '@awesome.me/webawesome/dist/components/animation/animation.js';
import { CLEAR, PEAKS, bothEnds, plainCell } from './shared.js';

export const cell = (text) =>
  `<wa-animation duration="300" iterations="2" direction="alternate" easing="ease-in-out">${plainCell(text)}</wa-animation>`;

const KEYFRAMES = {
  highlight: [{ backgroundColor: CLEAR }, PEAKS.highlight],
  scale: [PEAKS.scale],
};

export function play(cells, effect) {
  for (const cell of cells) Object.assign(cell, { keyframes: KEYFRAMES[effect], play: true });
  return bothEnds(cells, 'wa-finish');
}

export function update(cell, value, backgroundColor) {
  cell.firstChild.textContent = value;
  Object.assign(cell, { keyframes: [{ backgroundColor }], play: true });
}
