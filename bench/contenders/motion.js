import { animate } from 'motion';
import { CLEAR, PEAKS } from './shared.js';

export { plainCell as cell } from './shared.js';

const TIMING = { duration: 0.3, repeat: 1, repeatType: 'reverse', ease: 'easeInOut' };
// Motion advises `transform` over `scale` to run on the compositor.
const KEYFRAMES = {
  highlight: { backgroundColor: [CLEAR, PEAKS.highlight.backgroundColor] },
  scale: { transform: ['scale(1)', 'scale(1.2)'] },
};

export const play = (cells, effect) => animate(cells, KEYFRAMES[effect], TIMING).finished;

export function update(cell, value, color) {
  cell.textContent = value;
  animate(cell, { backgroundColor: [CLEAR, color] }, TIMING);
}
