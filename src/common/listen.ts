import { memoize } from './memoize.js';
import { outsideZone } from './timers.js';
import { share } from './share.js';

// Capturing hears events that do not bubble, and those stopped on their way up.
const OPTIONS = { capture: true, passive: true };

const listenerFor = memoize((type: string) =>
  share<EventTarget, Event>((target, notify) => {
    outsideZone(() => target.addEventListener(type, notify, OPTIONS));
    return () => target.removeEventListener(type, notify, OPTIONS);
  }),
);

export const listen = (target: EventTarget, type: string, callback: (event: Event) => void) =>
  listenerFor(type)(target, callback);
