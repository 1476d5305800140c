import { memoize } from './memoize.js';
import { share, stopAll, type Stop } from './share.js';

const TICK_MS = 4;
/** How long to wait for a frame, where none may come at all. */
export const FRAME_TIMEOUT_MS = 100;

interface ZoneGlobals {
  /** Angular's zone.js. On a page that has `id="Zone"`, it is that element instead. */
  Zone?: { root?: { run?<T>(work: () => T): T } };
}

/** Angular would wait for a timer started in its zone, and check the page after each callback. */
export function outsideZone<T>(work: () => T): T {
  const root = (globalThis as ZoneGlobals).Zone?.root;
  return root?.run ? root.run(work) : work();
}

/** A test that installs a fake clock makes the time jump back. That counts as time gone by. */
export const msSince = (time: number) => Math.abs(performance.now() - time);

/**
 * What has been asked of `setTimeout` or `requestAnimationFrame`. A test may swap that function for
 * a fake and back, and the old one then never answers. So all that waits is asked of the new one too.
 */
class Waits {
  #clock: unknown;
  #asks = new Set<() => void>();

  useClock(clock: unknown) {
    if (clock === this.#clock) return;
    this.#clock = clock;
    for (const ask of this.#asks) ask();
  }

  add(request: () => Stop): Stop {
    const stops: Stop[] = [];
    const ask = () => stops.push(outsideZone(request));
    ask();
    this.#asks.add(ask);
    return () => {
      this.#asks.delete(ask);
      stopAll(stops);
    };
  }
}

const timeouts = new Waits();

/** For each delay, one timer a tick. */
const timeoutFor = memoize((delayMs: number) =>
  share(
    (_tick: number, notify) =>
      timeouts.add(() => clearTimeout.bind(globalThis, setTimeout(notify, delayMs))),
    'once',
    new Map(),
  ),
);

/** Equal timeouts that are set within one tick share a timer, and so may come a tick early. */
export function after(delayMs: number, callback: () => void, tickMs = TICK_MS): Stop {
  timeouts.useClock(setTimeout);
  return timeoutFor(delayMs)(Math.floor(performance.now() / tickMs), callback);
}

const frameRequests = new WeakMap<Document, Waits>();

const frameOf = share(
  (document: Document, notify) =>
    frameRequests.get(document)!.add(() => {
      const view = document.defaultView;
      const request = view?.requestAnimationFrame?.(() => notify());
      return view?.cancelAnimationFrame?.bind(view, request!) ?? (() => {});
    }),
  'once',
);

/** Calls back before a document's next paint. A hidden one has none until it is shown. */
export function nextFrame(document: Document, callback: () => void): Stop {
  if (!frameRequests.has(document)) frameRequests.set(document, new Waits());
  frameRequests.get(document)!.useClock(document.defaultView?.requestAnimationFrame);
  return frameOf(document, callback);
}
