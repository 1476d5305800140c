import { stopAll, type Stop } from '../share.js';
import { after, nextFrame } from '../timers.js';
import type { Drawing } from './drawing.js';
import type { Terms } from './play.js';

/** How long to wait for a frame, before asking whether one will come at all. */
const FRAME_TIMEOUT_MS = 100;
/** An animation normally ends its play within this, and the timer that many plays share never runs. */
const GRACE_MS = 50;

/**
 * Calls back when a play's time is up, unless an animation is there to end it. One can do that only
 * where frames are drawn: not in a hidden tab, nor in an iframe that the browser has put to sleep.
 */
export function setDeadline(totalMs: number, drawing: Drawing<Terms>, callback: () => void): Stop {
  const leftMs = Math.round(totalMs - drawing.plannedMs);
  if (leftMs === Infinity) return () => {};
  const stops = [
    drawing.state === 'unseen'
      ? after(leftMs, onTimeUp)
      : after(leftMs + 2 * GRACE_MS, onTimeUp, GRACE_MS),
  ];

  function onTimeUp() {
    // An animation starts a little late, and asking for a frame before its end would cost one.
    const { clock, elapsedMs } = drawing;
    const lagMs = clock?.playState === 'running' && !clock.pending ? totalMs - elapsedMs : 0;
    if (lagMs > 0) stops.push(after(lagMs, checkForFrames));
    else checkForFrames();
  }

  function checkForFrames() {
    const document = drawing.host.ownerDocument;
    stopAll(stops);
    if (document.hidden || (drawing.state === 'unseen' && !drawing.awaitsPaint)) return callback();
    if (drawing.clock?.playState === 'paused') return;
    stops.push(
      nextFrame(document, onFrame),
      after(FRAME_TIMEOUT_MS, () => (mayBeAsleep(document) ? callback() : checkForFrames())),
    );
  }

  /** The animation will end the play, unless the frames stop before that. */
  function onFrame() {
    stopAll(stops);
    if (drawing.state === 'shown') stops.push(after(GRACE_MS, onTimeUp));
    else callback();
  }

  return () => stopAll(stops);
}

/** A visible tab that paints nothing is only held up, and so is an iframe in a view transition. */
const mayBeAsleep = (document: Document) =>
  document.defaultView?.top !== document.defaultView &&
  // `:is()` forgives a selector that the browser does not know.
  !document.querySelector(':is(:active-view-transition)');
