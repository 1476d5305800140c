import { memoize } from './memoize.js';
import { share, type Stop } from './share.js';

const TICK_MS = 4;

interface ZoneGlobals {
  /** Angular's zone.js. On a page that has `id="Zone"`, it is that element instead. */
  Zone?: { root?: { run?<T>(work: () => T): T } };
}

/** Angular would wait for a timer started in its zone, and check the page after each callback. */
export function outsideZone<T>(work: () => T): T {
  const root = (globalThis as ZoneGlobals).Zone?.root;
  return root?.run ? root.run(work) : work();
}

/** For each delay, one timer a tick. */
const timeoutFor = memoize((delayMs: number) =>
  share(
    (_tick: number, notify) => {
      const timer = outsideZone(() => setTimeout(notify, delayMs));
      return () => clearTimeout(timer);
    },
    'once',
    new Map(),
  ),
);

/** Equal timeouts that are set within one tick share a timer, and so may come a tick early. */
export const after = (delayMs: number, callback: () => void, tickMs = TICK_MS): Stop =>
  timeoutFor(delayMs)(Math.floor(performance.now() / tickMs), callback);

/** Calls back before a document's next paint. A hidden one has none until it is shown. */
export const nextFrame = share(({ defaultView: view }: Document, notify) => {
  const request = outsideZone(() => view?.requestAnimationFrame?.(() => notify()));
  return () => view?.cancelAnimationFrame?.(request!);
}, 'once');
