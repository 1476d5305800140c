import type { Locator } from '../common/locator.js';
import type { Styles } from '../common/looks.js';
import type { Effect } from './paint/effects.js';

export const RETRIGGERS = ['restart', 'smooth', 'ignore'] as const;

/** What a trigger does to a play that is under way. */
export type Retrigger = (typeof RETRIGGERS)[number];

/** The options of one play, checked and with defaults filled in. */
export interface Settings {
  disabled?: boolean;
  /** `while` is on, so nothing else plays. */
  isSustained?: boolean;
  effects: Effect[];
  peak: Styles;
  duration: [outMs: number, backMs: number];
  holdMs: number;
  /** How many trips out and back. Under `while`, there is no end to them. */
  repeat: number;
  easing: [out: string, back?: string];
  retrigger: Retrigger;
  target?: Locator;
  hasItems?: boolean;
}
