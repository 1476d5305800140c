import { after, nextFrame } from '../../common/timers.js';
import { stopAll, type Stop } from '../../common/share.js';
import { totalMsOf } from '../paint/timing.js';
import type { Play } from '../play.js';
import type { Drawing } from '../schedule/drawing.js';

/** A page that paints nothing for this long is not being shown. */
const FRAME_TIMEOUT_MS = 100;
/** An animation normally ends its play within this, and the timer that many plays share never runs. */
const GRACE_MS = 50;

/**
 * Calls back when a play's time is up, unless an animation is there to end it. One can do that only
 * where frames are drawn: not in a hidden tab, nor in a frame that the browser has put to sleep.
 */
export function setDeadline({ settings }: Play, drawing: Drawing, callback: () => void): Stop {
  const totalMs = totalMsOf(settings);
  const leftMs = Math.round(totalMs - drawing.plannedMs);
  if (leftMs === Infinity) return () => {};
  const stops = [
    drawing.state === 'shown'
      ? after(leftMs + 2 * GRACE_MS, onTimeUp, GRACE_MS)
      : after(leftMs, onTimeUp),
  ];

  function onTimeUp() {
    // An animation starts a little late, and asking for a frame before its end would cost one.
    const { clock, elapsedMs } = drawing;
    const lagMs = clock?.playState === 'running' && !clock.pending ? totalMs - elapsedMs : 0;
    if (lagMs > 0) stops.push(after(lagMs, checkForFrames));
    else checkForFrames();
  }

  function checkForFrames() {
    const document = drawing.subject.host.ownerDocument;
    if (drawing.state === 'unseen' || document.hidden) return callback();
    if (drawing.clock?.playState === 'paused') return;
    const stopTimeout = after(FRAME_TIMEOUT_MS, callback);
    const onFrame = () => (drawing.state === 'shown' ? stopTimeout() : callback());
    stops.push(stopTimeout, nextFrame(document, onFrame));
  }

  return () => stopAll(stops);
}
