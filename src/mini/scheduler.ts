// When drawings read the page and write to it.

import { setAside } from '../common/animation.js';
import { attempt } from '../common/share.js';
import { nextFrame } from '../common/timers.js';

interface Drawable {
  readonly animations: Animation[];
  /** Reads the page, and returns the function that writes to it. */
  read(): () => void;
}

/** More new plays than this are not worth drawing twice, and just wait for the frame. */
const MAX_EARLY = 50;

const dueInMicrotask = new Set<Drawable>();
const dueInFrame = new Set<Drawable>();
let isRunOpen = false;

/** A new play is drawn now, and again before the paint, for the page as the event's handlers have left it. */
export function drawNew(drawing: Drawable) {
  drawSoon(drawing);
  dueInFrame.add(drawing);
  nextFrame(document, onFrame);
}

/** Draws the first of a run at once, and all that follow it together, in a microtask. */
export function drawSoon(drawing: Drawable) {
  dueInMicrotask.add(drawing);
  if (isRunOpen) return;
  isRunOpen = true;
  queueMicrotask(closeRun);
  drawAll(dueInMicrotask);
}

export function unschedule(drawing: Drawable) {
  dueInMicrotask.delete(drawing);
  dueInFrame.delete(drawing);
}

function closeRun() {
  isRunOpen = false;
  if (dueInFrame.size > MAX_EARLY) {
    for (const each of dueInMicrotask) if (dueInFrame.has(each)) dueInMicrotask.delete(each);
  }
  drawAll(dueInMicrotask);
}

const onFrame = () => drawAll(dueInFrame);

/** All read before any writes. Taking turns would have the browser restyle the page for each. */
function drawAll(due: Set<Drawable>) {
  const drawings = [...due];
  due.clear();
  // The colours of a play must not be mistaken for those at rest.
  const putBack = setAside(drawings.flatMap(({ animations }) => animations));
  const writes = drawings.flatMap((drawing) => attempt(() => drawing.read()) ?? []);
  writes.forEach(attempt);
  putBack();
}
