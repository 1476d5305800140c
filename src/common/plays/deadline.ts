import type { Stop } from '../share.js';
import { FRAME_TIMEOUT_MS, after } from '../timers.js';
import type { Drawing } from './drawing.js';
import type { Terms } from './play.js';

/** An animation normally ends its play within this, and the timer that many plays share never runs. */
const GRACE_MS = 50;
/** With no frames these take five seconds, which outlasts any view transition. */
const MAX_EXTENSIONS = 50;

/**
 * Calls back when a play's time is up, unless an animation ends it first. One can do that only where
 * frames are drawn: not in a hidden tab, a sleeping iframe or a test that has faked the clock.
 *
 * A play that is merely late gets more time, but only so often. The one play that has no end here is
 * that whose animation the page has paused.
 */
export function setDeadline(totalMs: number, drawing: Drawing<Terms>, callback: () => void): Stop {
  const leftMs = Math.round(totalMs - drawing.plannedMs);
  if (leftMs === Infinity) return () => {};
  let stop = drawing.mayBeAnimated
    ? after(leftMs + 2 * GRACE_MS, onTimeUp, GRACE_MS)
    : after(leftMs, onTimeUp);
  let extensions = 0;
  let lastTime = animationTimeOf(drawing.host);
  let wasStuck = false;

  function onTimeUp() {
    const { host, clock, isStarting } = drawing;
    if (clock?.playState === 'paused') return;
    const isOver = !isStarting && clock?.playState !== 'running';
    if (isOver || host.ownerDocument.hidden || extensions === MAX_EXTENSIONS) return callback();

    const time = animationTimeOf(host);
    const needsFrame = isStarting || clock!.pending;
    const isStuck =
      (!isStarting && time - lastTime < GRACE_MS / 2) ||
      (needsFrame && (clock?.playState === 'finished' || mayBeAsleep(host.ownerDocument)));
    // After a long task, this timer may come before the frame. So it takes two looks to give up.
    if (isStuck && wasStuck) return callback();

    extensions++;
    lastTime = time;
    wasStuck = isStuck;
    const lagMs = Math.round(totalMs - drawing.elapsedMs);
    stop = after(needsFrame || isStuck ? FRAME_TIMEOUT_MS : lagMs + GRACE_MS, onTimeUp);
  }

  return () => stop();
}

/** The time that animations go by. A fake clock does not move it. */
const animationTimeOf = (host: Element) => host.ownerDocument.timeline?.currentTime as number;

/** A visible tab that paints nothing is only held up, and so is an iframe in a view transition. */
const mayBeAsleep = (document: Document) =>
  document.defaultView?.top !== document.defaultView &&
  // `:is()` forgives a selector that the browser does not know.
  !document.querySelector(':is(:active-view-transition)');
