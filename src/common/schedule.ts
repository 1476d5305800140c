import { share, type Stop } from './share.js';

/** Timeouts that are due this close together share a timer. */
const TICK_MS = 4;

interface ZoneGlobals {
  Zone?: { root: { run<T>(work: () => T): T } };
}

/** Angular would wait for a timer started in its zone, and check the page after each callback. */
export function outsideZone<T>(work: () => T): T {
  const { Zone } = globalThis as ZoneGlobals;
  return Zone ? Zone.root.run(work) : work();
}

const at = share((time: number, notify, retire) => {
  const ring = () => {
    retire();
    notify();
  };
  const timer = outsideZone(() => setTimeout(ring, time - performance.now()));
  return () => clearTimeout(timer);
}, new Map());

export const after = (delayMs: number, callback: () => void): Stop =>
  at(Math.ceil((performance.now() + delayMs) / TICK_MS) * TICK_MS, callback);

/** Calls back before a document's next paint. A hidden one has none until it is shown. */
export const nextFrame = share(({ defaultView: view }: Document, notify, retire) => {
  const ring = () => {
    retire();
    notify();
  };
  const request = outsideZone(() => view?.requestAnimationFrame?.(ring));
  return () => request && view!.cancelAnimationFrame(request);
});
