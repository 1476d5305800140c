import { nextFrame } from '../../common/schedule.js';
import { readerFor } from '../inspect/page-reader.js';
import { runInStep } from '../inspect/steps.js';
import type { Drawing } from './drawing.js';

/** Each play drawn on its own makes the browser compute styles anew, so only a few may be. */
const FEW = 10;
/** One element may be drawn this often in a frame. Its other restarts could not be seen anyway. */
const BURST = 50;
/** Plays that are over at once leave room for others, but not without end. */
const MAX_EARLY_ROUNDS = 100;
/** From this many plays on, it pays to find the visible ones and to draw once a frame. */
const CROWD = 50;

/** Either way, it is drawn before the next paint. */
export type Urgency = 'at once' | 'soon';

/** To be drawn in the next frame, for the first time or again. */
const waiting = new Set<Drawing>();
/** How many rounds were drawn ahead of the next frame, by the first drawing of each. */
const earlyRounds = new Map<Drawing, number>();
/** Those that have animations. */
const shown = new Set<Drawing>();
let earlyRoundCount = 0;
let hasCaughtUp = false;

export function show(drawings: Drawing[], urgency: Urgency) {
  const [first] = drawings;
  if (!first) return;
  for (const drawing of drawings) shown.delete(drawing);
  const isUrgent = urgency === 'at once';
  const rounds = earlyRounds.get(first) ?? 0;
  const hasRoom =
    earlyRoundCount < MAX_EARLY_ROUNDS && (rounds ? rounds < BURST : earlyRounds.size < FEW);
  const isEarly = hasRoom && (isUrgent || shown.size < CROWD);

  // Handlers that have yet to run may change the page, so all but a crowd are drawn again.
  if (!isEarly || drawings.length < CROWD) {
    for (const drawing of drawings) {
      waiting.add(drawing);
      nextFrame(drawing.subject.host.ownerDocument, onFrame);
    }
  }
  if (isEarly) {
    earlyRounds.set(first, rounds + 1);
    earlyRoundCount++;
    nextFrame(first.subject.host.ownerDocument, onFrame);
    draw(drawings);
  } else if (isUrgent && !hasCaughtUp) {
    // A loop that runs inside a frame's callbacks has no other chance before the paint.
    hasCaughtUp = true;
    queueMicrotask(() => draw([...waiting]));
  }
}

/** For a drawing that is out of view, and so has nothing to draw again. */
export const stopWaiting = (drawing: Drawing) => waiting.delete(drawing);

export function unschedule(drawing: Drawing) {
  waiting.delete(drawing);
  earlyRounds.delete(drawing);
  shown.delete(drawing);
}

function onFrame() {
  const drawings = [...waiting];
  waiting.clear();
  earlyRounds.clear();
  earlyRoundCount = 0;
  hasCaughtUp = false;
  draw(drawings);
}

function draw(drawings: Drawing[]) {
  for (const drawing of drawings) shown.delete(drawing);
  const page = readerFor(drawings.length >= CROWD, shown.size >= CROWD);
  runInStep(drawings.map((drawing) => drawing.draw(page)));
  for (const drawing of drawings) if (drawing.state === 'shown') shown.add(drawing);
}
