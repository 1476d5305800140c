import { listen } from '../common/listen.js';
import { after, nextFrame } from '../common/schedule.js';
import { share, stopAll, type Stop } from '../common/share.js';

/** Whether the parser may still be adding content. */
export const isParsing = (document: Document) => document.readyState === 'loading';

export const whenParsed = (document: Document, callback: () => void): Stop =>
  listen(document, 'readystatechange', callback);

export const navigationOf = (document: Document) =>
  document.defaultView?.performance.getEntriesByType?.('navigation')[0] as
    PerformanceNavigationTiming | undefined;

/** Whether `DOMContentLoaded` has fired, so that deferred scripts have run. */
export const isLoaded = (document: Document) =>
  document.readyState === 'complete' || !!navigationOf(document)?.domContentLoadedEventStart;

const whenNextPainted = share((document: Document, notify) => {
  const stops: Stop[] = [];
  const awaitFrame = () => {
    stopAll(stops);
    stops.push(document.hidden ? after(0, notify) : nextFrame(document, notify));
  };
  if (isLoaded(document)) {
    awaitFrame();
  } else {
    stops.push(
      listen(document, 'DOMContentLoaded', awaitFrame),
      // Where there is no record of the first, it may be past.
      listen(document.defaultView ?? document, 'load', awaitFrame),
    );
  }
  return () => stopAll(stops);
}, 'once');

/**
 * Calls back in the next frame, or in the one after `DOMContentLoaded` if that is still to come.
 * A hidden page has no frames, not even one that was asked for before it was hidden.
 */
export const whenSettled = (document: Document, callback: () => void): Stop =>
  document.hidden && isLoaded(document) ? after(0, callback) : whenNextPainted(document, callback);
