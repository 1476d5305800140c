import { FLASH_INTERVAL_MS } from '../../common/preferences.js';
import { totalMsOf, tripMsOf } from '../paint/timing.js';
import type { Play } from '../play.js';
import type { Settings } from '../settings.js';
import type { Running } from './restart.js';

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
export function latestTripAt({ settings }: Play, firstAt: number): number {
  const tripMs = tripMsOf(settings);
  const tripsDone = tripMs ? Math.floor((performance.now() - firstAt) / tripMs) : 0;
  return firstAt + Math.min(tripsDone, settings.repeat - 1) * tripMs;
}

/** A play that comes too soon goes on with the flash under way, or else draws nothing. */
export const withoutFlash = (play: Play, running: Running | undefined): Play =>
  running && !running.play.isMuted
    ? { ...play, isRestart: true, start: { ...running.play.start, elapsedMs: running.elapsedMs } }
    : { ...play, isMuted: true };
