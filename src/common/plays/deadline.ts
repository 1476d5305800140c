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
  let wasStalled = false;

  function onTimeUp() {
    const { host, isStarting } = drawing;
    const playState = drawing.clock?.playState;
    if (playState === 'paused') return;
    const isOver = !isStarting && playState !== 'running';
    if (isOver || host.ownerDocument.hidden || extensions++ === MAX_EXTENSIONS) return callback();

    // After a long task, this timer may come before the frame. So it takes two looks to give up.
    const time = animationTimeOf(host);
    const isStalled = isStarting || time - lastTime < GRACE_MS / 2;
    const isHeldUp = isStarting && playState !== 'finished' && !mayBeAsleep(host.ownerDocument);
    if (isStalled && wasStalled && !isHeldUp) return callback();
    [lastTime, wasStalled] = [time, isStalled && !isHeldUp];
    const lagMs = Math.round(totalMs - drawing.elapsedMs);
    stop = after(isStalled ? FRAME_TIMEOUT_MS : lagMs + GRACE_MS, onTimeUp);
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
