import { setAside } from '../../common/animation.js';
import { attempt } from '../../common/share.js';
import { nextFrame } from '../../common/timers.js';
import { readerFor, type PageReader } from '../inspect/page-reader.js';
import { runInStep, type Steps } from '../inspect/steps.js';
import type { Subject } from '../play.js';
import { animationsNear } from './animations.js';

// Plays are drawn together just before the paint, and at once too while the frame's budget lasts.

/** Counted in plays: a round costs one for each that is waiting for the frame. */
const BUDGET = 50;

/**
 * - `at once`: for a call that may look for its animation.
 * - `soon`: the plays that are showing count against the budget too.
 * - `settled`: no handler is left to run before the paint, so drawing it now is enough.
 */
export type Urgency = 'at once' | 'soon' | 'settled';

interface Drawable {
  readonly subject: Subject;
  readonly clock?: Animation;
  readonly elements: Element[];
  /** Reads the page, and adds to `writes` what is to be done once all have read. */
  draw(page: PageReader, writes: (() => void)[]): Steps;
}

/** To be drawn in the next frame, for the first time or again. */
const waiting = new Set<Drawable>();
/** Those that have animations. */
const shown = new Set<Drawable>();
let spent = 0;
/** Whether this frame has had its one drawing beyond the budget. */
let hasFlushed = false;

export function show(drawings: Drawable[], urgency: Urgency) {
  if (!drawings.length) return;
  if (urgency === 'settled') return draw(drawings);
  for (const drawing of drawings) shown.delete(drawing);
  const isUrgent = urgency === 'at once';
  const isEarly = spent + (isUrgent ? 0 : shown.size) < BUDGET;
  for (const drawing of drawings) {
    nextFrame(drawing.subject.host.ownerDocument, onFrame);
    // Handlers that have yet to run may change the page, so what fits the budget is drawn again.
    if (!isEarly || drawings.length < BUDGET) waiting.add(drawing);
  }
  if (isEarly) {
    spent += waiting.size || 1;
    draw(drawings);
  } else if (isUrgent && !hasFlushed) {
    // A loop that runs inside a frame's callbacks has no other chance before the paint.
    hasFlushed = true;
    queueMicrotask(() => draw([...waiting]));
  }
}

/** For a drawing that is out of view, and so has nothing to draw again. */
export const stopWaiting = (drawing: Drawable) => waiting.delete(drawing);

export function unschedule(drawing: Drawable) {
  waiting.delete(drawing);
  shown.delete(drawing);
}

function onFrame() {
  const drawings = [...waiting];
  waiting.clear();
  spent = 0;
  hasFlushed = false;
  draw(drawings);
}

function draw(drawings: Drawable[]) {
  for (const drawing of drawings) shown.delete(drawing);
  const page = readerFor(drawings.length, shown.size);
  // The colours of other plays must not be mistaken for those at rest.
  const others = shown.size ? animationsNear(drawings.flatMap(({ elements }) => elements)) : [];
  const writes = [setAside(others)];
  runInStep(drawings.map((drawing) => drawing.draw(page, writes)));
  writes.forEach(attempt);
  for (const drawing of drawings) if (drawing.clock) shown.add(drawing);
}
