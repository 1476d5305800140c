// Where a play begins that cuts another short.

import { msSince } from '../timers.js';
import type { PlayOf, Running, Start, Terms } from './play.js';
import { tripMsOf } from './timing.js';

/** Under reduced motion, nothing flashes more than three times a second. */
export const FLASH_INTERVAL_MS = 334;

/**
 * One restart begins from rest. In a stream of them, each goes on from the look reached, or the
 * busiest value would be the one that flashes least.
 */
export function startInStream(
  { play: old, elapsedMs }: Running<Terms>,
  { duration }: Terms,
): Start | undefined {
  const [outMs] = old.settings.duration;
  const tripMs = tripMsOf(old.settings);
  if (old.restartedAt === undefined || !tripMs) return;
  const inTripMs = elapsedMs % tripMs;
  if (inTripMs > outMs + old.settings.holdMs) return;
  // In a fast stream, a play is cut short while it still waits for its paint. That time counts too.
  const spentMs = Math.max(elapsedMs, msSince(old.restartedAt));
  const reachedMs = elapsedMs < tripMs ? (old.start?.aheadMs ?? 0) + spentMs : inTripMs;
  const share = reachedMs < outMs ? reachedMs / outMs : 1;
  return { aheadMs: Math.round(share * duration[0]) };
}

/** Whether a flash now would come too soon after one at this time. */
export const isTooSoonAfter = (flashedAt: number) => msSince(flashedAt) < FLASH_INTERVAL_MS;

/**
 * A play that comes too soon after the last flash goes on with the flash under way, or else draws
 * nothing. A swap of red and green would be a flash too, so opposite changes leave it no direction.
 */
export function withoutFlash<Settings extends Terms>(
  play: PlayOf<Settings>,
  running: Running<Settings> | undefined,
): PlayOf<Settings> {
  if (!running || running.play.isMuted) return { ...play, isMuted: true };
  const start = { ...running.play.start, elapsedMs: running.elapsedMs };
  const old = running.play;
  const isMixed = old.trend ? old.trend !== play.trend : old.isMixed;
  const trend = isMixed ? undefined : play.trend;
  return { ...play, trend, isMixed, start, restartedAt: performance.now() };
}
