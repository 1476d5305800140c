import { listen } from './listen.js';
import { after, nextFrame } from './timers.js';
import { share, stopAll, type Stop } from './share.js';

export const navigationOf = (document: Document) =>
  document.defaultView?.performance.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;

/** Whether `DOMContentLoaded` has fired, so that deferred scripts have run. */
export const isLoaded = (document: Document) =>
  document.readyState === 'complete' || !!navigationOf(document)?.domContentLoadedEventStart;

/** Whether the parser may still be adding content. */
export const isParsing = (document: Document) => document.readyState === 'loading';

export const whenParsed = (document: Document, callback: () => void): Stop =>
  listen(document, 'readystatechange', callback);

/** A hidden page has no frames, not even one that was asked for before it was hidden. */
export const whenNextPainted = (document: Document, callback: () => void) =>
  document.hidden ? after(0, callback) : nextFrame(document, callback);

const whenPaintedAfterLoad = share((document: Document, notify) => {
  const awaitFrame = () => {
    stopAll(stops);
    stops.push(whenNextPainted(document, notify));
  };
  const stops = [
    listen(document, 'DOMContentLoaded', awaitFrame),
    // Without navigation timing, `isLoaded` cannot tell that `DOMContentLoaded` is already past.
    listen(document.defaultView ?? document, 'load', awaitFrame),
  ];
  return () => stopAll(stops);
}, 'once');

/** Calls back in the next frame, or in the one after `DOMContentLoaded` if that is still to come. */
export const whenSettled = (document: Document, callback: () => void): Stop =>
  (isLoaded(document) ? whenNextPainted : whenPaintedAfterLoad)(document, callback);
