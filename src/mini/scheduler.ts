// When drawings read the page and write to it.

import { setAside } from '../common/animation.js';
import { attempt } from '../common/share.js';

interface Drawable {
  readonly animations: Animation[];
  /** Reads the page, and returns the function that writes to it. */
  read(): () => void;
}

/** Those that have asked since the first of this run. */
const crowd = new Set<Drawable>();
let isRunOpen = false;

/** Draws the first of a run at once, and all that follow it together, in a microtask. */
export function schedule(drawing: Drawable) {
  if (isRunOpen) {
    crowd.add(drawing);
    return;
  }
  isRunOpen = true;
  queueMicrotask(closeRun);
  drawTogether([drawing]);
}

export function unschedule(drawing: Drawable) {
  crowd.delete(drawing);
}

function closeRun() {
  const drawings = [...crowd];
  crowd.clear();
  isRunOpen = false;
  drawTogether(drawings);
}

/** All read before any writes. Taking turns would have the browser restyle the page for each. */
function drawTogether(drawings: Drawable[]) {
  const putBack = setAside(drawings.flatMap(({ animations }) => animations));
  const writes = drawings.flatMap((drawing) => attempt(() => drawing.read()) ?? []);
  putBack();
  writes.forEach(attempt);
}
