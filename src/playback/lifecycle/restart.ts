import { startFrom } from '../paint/timing.js';
import type { Play } from '../play.js';

/** Under reduced motion: three flashes a second at most. */
export const FLASH_INTERVAL_MS = 334;

/** A play under way, and how far it has come. */
export interface Running {
  play: Play;
  elapsedMs: number;
  /** 0 at rest and 1 at the peak; nothing while unseen. */
  progress?: number;
}

/** Whether a play must not begin a new flash, given how long ago the last one began. */
export const isTooSoon = ({ reducesMotion }: Play, sinceFlashMs: number) =>
  reducesMotion && sinceFlashMs < FLASH_INTERVAL_MS;

/** A play that comes too soon goes on with the flash under way, or else draws nothing. */
export const withoutFlash = (play: Play, running: Running | undefined): Play =>
  running && !running.play.isMuted
    ? { ...play, start: { ...running.play.start, elapsedMs: running.elapsedMs } }
    : { ...play, isMuted: true };

/** Settles where a play begins that cuts another short. */
export function restarted(play: Play, { progress }: Running): Play {
  const { settings } = play;
  return settings.retrigger === 'smooth' && progress !== undefined
    ? { ...play, start: startFrom(settings, progress) }
    : play;
}
