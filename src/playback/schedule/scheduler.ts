import { nextFrame } from '../../common/schedule.js';
import { inStep, type Steps } from '../inspect/steps.js';
import { readerFor, type PageReader } from '../inspect/page-reader.js';

/** Each play drawn on its own makes the browser compute styles anew, so only a few may be. */
const FEW = 10;
/** One element may be drawn this often in a frame. Its other restarts could not be seen anyway. */
const BURST = 50;
/** From this many plays on, it pays to find the visible ones and to draw once a frame. */
const CROWD = 50;

export type Urgency = 'at once' | 'by the next paint';

interface Drawable {
  host: Element;
  state: 'due' | 'shown' | 'unseen';
  draw(page: PageReader): Steps;
}

/** To be drawn in the next frame, for the first time or again. */
const waiting = new Set<Drawable>();
/** How many rounds were drawn ahead of the next frame, by the first drawing of each. */
const earlyRounds = new Map<Drawable, number>();
/** Those that have animations. */
const shown = new Set<Drawable>();
let hasCaughtUp = false;

export function show(drawings: Drawable[], urgency: Urgency) {
  const [first] = drawings;
  if (!first) return;
  for (const drawing of drawings) shown.delete(drawing);
  const isUrgent = urgency === 'at once';
  const rounds = earlyRounds.get(first) ?? 0;
  const hasRoom = rounds ? rounds < BURST : earlyRounds.size < FEW;
  const isEarly = hasRoom && (isUrgent || shown.size < CROWD);

  // Handlers that have yet to run may change the page, so all but a crowd are drawn again.
  if (!isEarly || drawings.length < CROWD) {
    for (const drawing of drawings) {
      waiting.add(drawing);
      nextFrame(drawing.host.ownerDocument, onFrame);
    }
  }
  if (isEarly) {
    earlyRounds.set(first, rounds + 1);
    nextFrame(first.host.ownerDocument, onFrame);
    draw(drawings);
  } else if (isUrgent && !hasCaughtUp) {
    // A loop that runs inside a frame's callbacks has no other chance before the paint.
    hasCaughtUp = true;
    queueMicrotask(() => draw([...waiting]));
  }
}

/** For a drawing that is out of view, and so has nothing to draw again. */
export const stopWaiting = (drawing: Drawable) => waiting.delete(drawing);

export function unschedule(drawing: Drawable) {
  waiting.delete(drawing);
  earlyRounds.delete(drawing);
  shown.delete(drawing);
}

function onFrame() {
  const drawings = [...waiting];
  waiting.clear();
  earlyRounds.clear();
  hasCaughtUp = false;
  draw(drawings);
}

function draw(drawings: Drawable[]) {
  for (const drawing of drawings) shown.delete(drawing);
  const page = readerFor(drawings.length >= CROWD, shown.size >= CROWD);
  const steps = inStep(drawings.map((drawing) => drawing.draw(page)));
  while (!steps.next().done);
  for (const drawing of drawings) if (drawing.state === 'shown') shown.add(drawing);
}
