import { gsap } from 'gsap';
import { CLEAR, PEAKS } from './shared.js';

export { plainCell as cell } from './shared.js';

const TIMING = { duration: 0.3, repeat: 1, yoyo: true, ease: 'sine.inOut' };

export const play = (cells, effect) =>
  new Promise((onComplete) => gsap.to(cells, { ...PEAKS[effect], ...TIMING, onComplete }));

export function update(cell, value, backgroundColor) {
  cell.textContent = value;
  gsap.fromTo(cell, { backgroundColor: CLEAR }, { backgroundColor, ...TIMING, overwrite: true });
}
