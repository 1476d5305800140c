import { nextFrame } from '../common/schedule.js';
import { inStep, type Steps } from './steps.js';
import { surveyFor, type Survey } from './survey.js';

/** Each play drawn on its own makes the browser compute styles anew, so only a few may be. */
const FEW = 10;
/** From this many plays on, it pays to find the visible ones and to draw once a frame. */
const CROWD = 50;

export type Urgency = 'at once' | 'by the next paint';

interface Drawable {
  host: Element;
  draw(survey: Survey): Steps;
}

/** To be drawn in the next frame, for the first time or again. */
const waiting = new Set<Drawable>();
/** Those that have animations. */
export const onStage = new Set<Drawable>();

export function show(drawings: Drawable[], urgency: Urgency) {
  const isUrgent = urgency === 'at once';
  const isDrawnNow = waiting.size < FEW && (isUrgent || onStage.size < CROWD);
  // Handlers that have yet to run may change the page, so all but a crowd are drawn again.
  if (!isDrawnNow || drawings.length < CROWD) {
    for (const drawing of drawings) {
      waiting.add(drawing);
      nextFrame(drawing.host.ownerDocument, drawWaiting);
    }
  }
  if (isDrawnNow) draw(drawings);
  // A loop that runs inside a frame's callbacks has no other chance before the paint.
  else if (isUrgent && waiting.size === FEW + 1) queueMicrotask(() => draw([...waiting]));
}

export function leaveStage(drawing: Drawable) {
  waiting.delete(drawing);
  onStage.delete(drawing);
}

/** For one that has nothing to draw again. */
export const stopWaiting = (drawing: Drawable) => waiting.delete(drawing);

function drawWaiting() {
  const drawings = [...waiting];
  waiting.clear();
  draw(drawings);
}

function draw(drawings: Drawable[]) {
  for (const drawing of drawings) onStage.delete(drawing);
  const survey = surveyFor(drawings.length >= CROWD, onStage.size >= CROWD);
  const steps = inStep(drawings.map((drawing) => drawing.draw(survey)));
  while (!steps.next().done);
}
