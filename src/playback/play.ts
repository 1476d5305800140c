import type { Trend } from '../common/trend.js';
import type { Settings } from './settings.js';
import type { Start } from './paint/timing.js';

/** One trip out and back, as it was decided. */
export interface Play {
  settings: Settings;
  trend: Trend | undefined;
  /** When it began, or would have had it run from the beginning, by `performance.now()`. */
  startedAt: number;
  /** Where its animation begins, if not at the beginning. */
  start?: Start;
  /** The person prefers reduced motion. */
  reducesMotion: boolean;
  /** It keeps its time but draws nothing, because that would be one flash too many. */
  isMuted?: boolean;
}
