import type { Trend } from '../trend.js';

export const RETRIGGERS = ['restart', 'smooth', 'ignore'] as const;

/** What a trigger does to a play that is under way. */
export type Retrigger = (typeof RETRIGGERS)[number];

/** How a play moves through time. */
export interface Pace {
  duration: [outMs: number, backMs: number];
  holdMs: number;
  /** How many trips out and back. Under `while`, there is no end to them. */
  repeat: number;
  easing: [out: string, back?: string];
}

/** The options that decide when a play starts and ends. Each build adds those that it draws by. */
export interface Terms extends Pace {
  retrigger: Retrigger;
  disabled?: boolean;
  /** `while` is on, so nothing else plays. */
  isSustained?: boolean;
}

/** Where a play begins, when it takes over from another. */
export interface Start {
  /** It goes on from this time. Without one, its time starts when it is first painted. */
  elapsedMs?: number;
  /** Replaces 0 as the first progress, for a spring that is caught swinging below rest. */
  floor?: number;
  /** How much of the way out it skips. It spends that time at the peak instead. */
  aheadMs?: number;
}

/** One play, as it was decided. */
export interface PlayOf<Settings extends Terms> {
  settings: Settings;
  trend: Trend | undefined;
  /** Where its animation begins, if not at the beginning. */
  start?: Start;
  /** The person prefers reduced motion. */
  reducesMotion: boolean;
  /** It keeps its time but draws nothing, because that would be one flash too many. */
  isMuted?: boolean;
  /** It goes on with a flash that has lost its direction, and that therefore gets no other. */
  isMixed?: boolean;
  /** It is for `while`. Its time is the page's own, so that all such plays keep in step. */
  isInStep?: boolean;
  /** It is for a change in its item alone. */
  isForItsValue?: boolean;
  /** When it cut another play short, if it did. */
  restartedAt?: number;
}

/** A play under way, and how far it has come. */
export interface Running<Settings extends Terms> {
  play: PlayOf<Settings>;
  elapsedMs: number;
}
