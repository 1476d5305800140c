import type { PlayOf } from '../common/plays/play.js';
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

export type Play = PlayOf<Settings>;
