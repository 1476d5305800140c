import type { Trend } from '../common/trend.js';

export type PlayStartEvent = CustomEvent<{ trend: Trend | undefined }>;
export type PlayEndEvent = CustomEvent<{ completed: boolean }>;

interface PlayEventMap {
  'play-start': PlayStartEvent;
  'play-end': PlayEndEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface GlobalEventHandlersEventMap extends PlayEventMap {}
}

// Listeners may start plays, whose events may start more. Events therefore wait in one queue,
// which keeps the stack flat, and an element answers one event of such a chain, which ends loops.
const queue: { target: EventTarget; event: Event }[] = [];
const answered = new Map<EventTarget, Event | undefined>();
let delivering: Event | undefined;

export function enqueue<Type extends keyof PlayEventMap>(
  target: EventTarget,
  type: Type,
  detail: PlayEventMap[Type]['detail'],
) {
  queue.push({ target, event: new CustomEvent(type, { detail }) });
}

/** Dispatches what is queued. From inside a listener, it leaves that to the delivery under way. */
export function deliver() {
  if (delivering) return;
  for (const { target, event } of queue) target.dispatchEvent((delivering = event));
  delivering = undefined;
  queue.length = 0;
}

/** Delivers, and lets every element start again. */
export function endChain() {
  deliver();
  if (!delivering) answered.clear();
}

/** Claims an element's turn in the current chain. False if it has had it. */
export function claimTurn(element: EventTarget): boolean {
  if (!answered.has(element)) answered.set(element, delivering);
  return answered.get(element) === delivering;
}
