import { FLASH_INTERVAL_MS, prefersReducedMotion } from '../common/preferences.js';

export interface Timing {
  /** Out and back. */
  durationMs: number;
  easing: string;
  /** On the page's timeline, if it is not now. */
  startTime?: number;
}

/**
 * Under reduced motion, a flash takes at least a third of a second, and a play within that time
 * joins it. The record keeps when its last flash began.
 */
export function limitFlashRate(
  host: Element,
  timing: Timing,
  record: { flashedAt?: number },
): Timing {
  if (!prefersReducedMotion(host)) return timing;
  const slowed = { ...timing, durationMs: Math.max(timing.durationMs, FLASH_INTERVAL_MS) };
  const { flashedAt = -Infinity } = record;
  if (performance.now() - flashedAt < FLASH_INTERVAL_MS) return { ...slowed, startTime: flashedAt };
  record.flashedAt = performance.now();
  return slowed;
}
