import { share, type Stop } from './share.js';

const TICK_MS = 4;

interface ZoneGlobals {
  /** It may also be an element with that id. */
  Zone?: { root?: { run?<T>(work: () => T): T } };
}

/** Angular would wait for a timer started in its zone, and check the page after each callback. */
export function outsideZone<T>(work: () => T): T {
  const root = (globalThis as ZoneGlobals).Zone?.root;
  return root?.run ? root.run(work) : work();
}

const timeout = share(
  (key: string, notify) => {
    const timer = outsideZone(() => setTimeout(notify, parseFloat(key)));
    return () => clearTimeout(timer);
  },
  'once',
  new Map(),
);

/** Equal timeouts that are set within one tick share a timer, and so may come a tick early. */
export const after = (delayMs: number, callback: () => void, tickMs = TICK_MS): Stop =>
  timeout(`${delayMs} ms from tick ${Math.floor(performance.now() / tickMs)}`, callback);

/** Calls back before a document's next paint. A hidden one has none until it is shown. */
export const nextFrame = share(({ defaultView: view }: Document, notify) => {
  const request = outsideZone(() => view?.requestAnimationFrame?.(() => notify()));
  return () => view?.cancelAnimationFrame?.(request!);
}, 'once');
