// Each trip of `repeat` is a flash, and counts against the limit under reduced motion.

import type { Pace } from '../../common/plays/play.js';
import { FLASH_INTERVAL_MS } from '../../common/plays/restart.js';
import { totalMsOf, tripMsOf } from '../../common/plays/timing.js';
import type { Settings } from '../settings.js';

export const stretched = (settings: Settings, factor: number): Settings => ({
  ...settings,
  duration: [settings.duration[0] * factor, settings.duration[1] * factor],
  holdMs: settings.holdMs * factor,
});

/** The same time in fewer trips, if they would come too fast. */
export function slowed(settings: Settings): Settings {
  const fitting = Math.floor(totalMsOf(settings) / FLASH_INTERVAL_MS);
  const repeat = Math.min(settings.repeat, Math.max(fitting, 1));
  return { ...stretched(settings, settings.repeat / repeat), repeat };
}

/** When the latest trip began, for a play whose first began at a time. */
export function latestTripAt(pace: Pace, firstAt: number): number {
  const tripMs = tripMsOf(pace);
  const tripsDone = tripMs ? Math.floor((performance.now() - firstAt) / tripMs) : 0;
  return firstAt + Math.min(tripsDone, pace.repeat - 1) * tripMs;
}
