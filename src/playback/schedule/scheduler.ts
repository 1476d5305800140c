import { attempt } from '../../common/share.js';
import { nextFrame } from '../../common/timers.js';
import { readerFor, type PageReader } from '../inspect/page-reader.js';
import { runInStep, type Steps } from '../inspect/steps.js';
import type { Subject } from '../play.js';
import { setAside } from './animations.js';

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
  readonly state: string;
  readonly elements: Element[];
  /** Reads the page, and adds to `writes` what is to be done once all have read. */
  draw(page: PageReader, writes: (() => void)[]): Steps;
}

/** To be drawn in the next frame, for the first time or again. */
const waiting = new Set<Drawable>();
/** Those that have animations. */
const shown = new Set<Drawable>();
let spent = 0;

export function show(drawings: Drawable[], urgency: Urgency) {
  if (!drawings[0]) return;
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
  } else if (isUrgent && spent < Infinity) {
    // A loop that runs inside a frame's callbacks has no other chance before the paint.
    spent = Infinity;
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
  draw(drawings);
}

function draw(drawings: Drawable[]) {
  for (const drawing of drawings) shown.delete(drawing);
  const page = readerFor(drawings.length, shown.size);
  const writes = [setAside(shown.size ? drawings.flatMap(({ elements }) => elements) : [])];
  runInStep(drawings.map((drawing) => drawing.draw(page, writes)));
  writes.forEach(attempt);
  for (const drawing of drawings) if (drawing.state === 'shown') shown.add(drawing);
}
