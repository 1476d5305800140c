import type { Trend } from '../common/trend.js';
import type { Lessons } from './inspect/lessons.js';
import type { Settings } from './settings.js';

/** What plays: one of the host's items, or else its target or its content. */
export interface Subject {
  readonly host: Element;
  readonly item?: Element;
  /** The host's custom states. */
  readonly states?: CustomStateSet;
  /** What the host's items have taught, for as long as any of them is playing. */
  readonly lessons?: Lessons;
}

/** Where a play begins, when it takes over from another. */
export interface Start {
  elapsedMs: number;
  /** Replaces 0 as the first progress, for a spring that is caught swinging below rest. */
  floor?: number;
  /** How much of the way out it skips. It spends that time at the peak instead. */
  aheadMs?: number;
}

/** One play, as it was decided. */
export interface Play {
  settings: Settings;
  trend: Trend | undefined;
  /** Where its animation begins, if not at the beginning. */
  start?: Start;
  /** The person prefers reduced motion. */
  reducesMotion: boolean;
  /** It keeps its time but draws nothing, because that would be one flash too many. */
  isMuted?: boolean;
  /** It is for `while`. Its time is the page's own, so that all such plays keep in step. */
  isInStep?: boolean;
  /** It is for a change in its item alone. */
  isForItsValue?: boolean;
  /** It cut another play short. */
  isRestart?: boolean;
}
