import { startFrom, tripMsOf } from '../paint/timing.js';
import type { Play, Start } from '../play.js';
import type { Drawing } from '../schedule/drawing.js';
import type { Settings } from '../settings.js';

/** A play under way, and how far it has come. */
export interface Running {
  play: Play;
  elapsedMs: number;
}

/** Settles where a play begins that cuts another short. */
export function restarted(play: Play, running: Running, drawing: Drawing): Play {
  const { settings } = play;
  const progress = settings.retrigger === 'smooth' ? drawing.progress : undefined;
  const start =
    progress === undefined ? inStream(running, settings) : startFrom(settings, progress);
  return { ...play, start, isRestart: true };
}

/**
 * One restart begins from rest. In a stream of them, each goes on from the look reached, or the
 * busiest value would be the one that flashes least.
 */
function inStream({ play: old, elapsedMs }: Running, { duration }: Settings): Start | undefined {
  const [outMs] = old.settings.duration;
  const tripMs = tripMsOf(old.settings);
  if (!old.isRestart || !tripMs) return;
  const inTripMs = elapsedMs % tripMs;
  if (inTripMs > outMs + old.settings.holdMs) return;
  const reachedMs = inTripMs + (inTripMs < elapsedMs ? 0 : (old.start?.aheadMs ?? 0));
  const share = reachedMs < outMs ? reachedMs / outMs : 1;
  return { elapsedMs: 0, aheadMs: Math.round(share * duration[0]) };
}
