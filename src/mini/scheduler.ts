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

/** How many new plays are drawn at once between two frames. Any more just wait for the frame. */
const MAX_EARLY = 50;

const dueInFrame = new Set<Drawable>();
const dueInMicrotask = new Set<Drawable>();
let earlyCount = 0;

/** Draws new plays now, and again before the paint, when the event's handlers have changed the page. */
export function drawNew(drawings: Drawable[]) {
  for (const drawing of drawings) {
    dueInFrame.add(drawing);
    nextFrame(drawing.host.ownerDocument, onFrame);
  }
  if (earlyCount + drawings.length > MAX_EARLY) return;
  earlyCount += drawings.length;
  draw(drawings);
}

/** For a play whose content has changed. That may be inside a frame, so it cannot wait for the next. */
export function drawAgain(drawing: Drawable) {
  if (!dueInMicrotask.size) queueMicrotask(() => drawDue(dueInMicrotask));
  dueInMicrotask.add(drawing);
}

export function unschedule(drawing: Drawable) {
  dueInFrame.delete(drawing);
  dueInMicrotask.delete(drawing);
}

function onFrame() {
  earlyCount = 0;
  drawDue(dueInFrame);
}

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
