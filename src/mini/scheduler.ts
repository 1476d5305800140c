// When drawings read the page and write to it.

import { setAside } from '../common/animation.js';
import { attempt } from '../common/share.js';
import { nextFrame } from '../common/timers.js';

interface Drawable {
  readonly host: Element;
  readonly animations: Animation[];
  /** Reads the page, and returns the function that writes to it. */
  read(): () => void;
}

/** More new plays than this are not worth drawing twice, and just wait for the frame. */
const MAX_EARLY = 50;

const dueInFrame = new Set<Drawable>();
const dueInMicrotask = new Set<Drawable>();
let isMicrotaskQueued = false;

/** Draws new plays now, and again before the paint, when the event's handlers have changed the page. */
export function drawNew(drawings: Drawable[]) {
  if (!drawings.length) return;
  for (const drawing of drawings) {
    dueInFrame.add(drawing);
    nextFrame(drawing.host.ownerDocument, onFrame);
  }
  // If a script calls `play()` in a loop, only the first call draws at once.
  if (!isMicrotaskQueued && drawings.length <= MAX_EARLY) draw(drawings);
  else if (dueInFrame.size <= MAX_EARLY) drawings.forEach(drawSoon);
  queueDrawing();
}

/** Draws in a microtask. A play whose content changes inside a frame cannot wait for the next. */
export function drawSoon(drawing: Drawable) {
  dueInMicrotask.add(drawing);
  queueDrawing();
}

export function unschedule(drawing: Drawable) {
  dueInFrame.delete(drawing);
  dueInMicrotask.delete(drawing);
}

function queueDrawing() {
  if (isMicrotaskQueued) return;
  isMicrotaskQueued = true;
  queueMicrotask(() => {
    isMicrotaskQueued = false;
    drawDue(dueInMicrotask);
  });
}

const onFrame = () => drawDue(dueInFrame);

function drawDue(due: Set<Drawable>) {
  const drawings = [...due];
  due.clear();
  draw(drawings);
}

/** All read before any writes. Taking turns would have the browser restyle the page for each. */
function draw(drawings: Drawable[]) {
  // The colours of a play must not be mistaken for those at rest.
  const putBack = setAside(drawings.flatMap(({ animations }) => animations));
  const writes = drawings.flatMap((drawing) => attempt(() => drawing.read()) ?? []);
  putBack();
  writes.forEach(attempt);
}
