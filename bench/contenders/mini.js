export { cell, play } from './flash-on.js';
