import type { Locator } from '../common/locator.js';
import type { Styles } from '../common/looks.js';
import type { Terms } from '../common/plays/play.js';
import type { Effect } from './paint/effects.js';

/** The options of one play, checked and with defaults filled in. */
export interface Settings extends Terms {
  effects: Effect[];
  peak: Styles;
  target?: Locator;
  hasItems?: boolean;
}
