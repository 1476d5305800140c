import type { Trend } from './trend.js';

/** A change of value, as `play-start` reports it. */
export interface Change {
  trend: Trend | undefined;
  /** The `trigger` or the watched text from before. */
  previous?: unknown;
}
