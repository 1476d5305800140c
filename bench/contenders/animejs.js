import { animate } from 'animejs';
import { CLEAR, PEAKS } from './shared.js';

export { plainCell as cell } from './shared.js';

const TIMING = { duration: 300, loop: 1, alternate: true, ease: 'inOutSine' };

export const play = (cells, effect) =>
  new Promise((done) => animate(cells, { ...PEAKS[effect], ...TIMING, onComplete: () => done() }));

export function update(cell, value, color) {
  cell.textContent = value;
  animate(cell, { backgroundColor: [CLEAR, color], ...TIMING });
}
