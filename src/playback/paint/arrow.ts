import type { Trend } from '../../common/trend.js';
import { throughout } from './tracks.js';

const ARROWS = { up: "'\u25b2'", down: "'\u25bc'" };

/** The page places the arrow itself, with `content: var(--flash-arrow, '')`. */
export const arrowKeyframes = (trend: Trend) => throughout({ '--flash-arrow': ARROWS[trend] });
