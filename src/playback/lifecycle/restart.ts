import { startFrom, tripMsOf } from '../paint/timing.js';
import type { Play } from '../play.js';

/** A play under way, and how far it has come. */
export interface Running {
  play: Play;
  elapsedMs: number;
  /** 0 at rest and 1 at the peak; nothing while unseen. */
  progress?: number;
}

/** Settles where a play begins that cuts another short. */
export const restarted = (play: Play, running: Running): Play => ({
  ...play,
  isRestart: true,
  start: startAfter(running, play),
});

function startAfter(
  { play: old, elapsedMs, progress }: Running,
  { settings }: Play,
): Play['start'] {
  if (settings.retrigger === 'smooth' && progress !== undefined)
    return startFrom(settings, progress);

  // One restart begins from rest. In a stream of them, each goes on from the look reached, or the
  // busiest value would be the one that flashes least.
  const [outMs] = old.settings.duration;
  const inTripMs = elapsedMs % tripMsOf(old.settings);
  if (!old.isRestart || !(inTripMs <= outMs + old.settings.holdMs)) return;
  const reachedMs = inTripMs + (inTripMs < elapsedMs ? 0 : (old.start?.aheadMs ?? 0));
  const share = reachedMs < outMs ? reachedMs / outMs : 1;
  return { elapsedMs: 0, aheadMs: Math.round(share * settings.duration[0]) };
}
