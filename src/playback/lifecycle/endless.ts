import { FLASH_INTERVAL_MS } from '../../common/plays/restart.js';
import { tripMsOf } from '../../common/plays/timing.js';
import type { Play } from '../play.js';
import type { Settings } from '../settings.js';
import { stretched } from './repeats.js';

export const isEndless = (play: Play | undefined) => play?.settings.repeat === Infinity;

/** The play for `while`. It never flashes too fast, and under reduced motion it rests at the peak. */
export function endlessPlay(settings: Settings, reducesMotion: boolean): Play {
  const tripMs = Math.max(tripMsOf(settings), FLASH_INTERVAL_MS);
  const pace: Settings = reducesMotion
    ? { ...settings, duration: [0, 0], holdMs: tripMs, easing: ['linear'] }
    : tripMsOf(settings)
      ? stretched(settings, tripMs / tripMsOf(settings))
      : { ...settings, duration: [tripMs / 2, tripMs / 2] };
  return {
    settings: { ...pace, repeat: Infinity },
    trend: undefined,
    reducesMotion,
    isInStep: true,
  };
}

/** The same play, ending with the trip that it is on. */
export const lastTripOf = (play: Play, elapsedMs: number): Play => ({
  ...play,
  settings: { ...play.settings, repeat: Math.floor(elapsedMs / tripMsOf(play.settings)) + 1 },
});
