import { share } from '../common/share.js';

/** An element that only touches the viewport's edge is reported again when it crosses it. */
const THRESHOLDS = [0, 1e-6];

type Notify = (entry: IntersectionObserverEntry) => void;

const observers = new WeakMap<Document, IntersectionObserver>();
const listeners = new WeakMap<Element, Notify>();

function observerOf(document: Document) {
  const view = document.defaultView;
  if (view?.IntersectionObserver && !observers.has(document)) {
    const report = (entries: IntersectionObserverEntry[]) => {
      for (const entry of entries) if (entry.isIntersecting) listeners.get(entry.target)?.(entry);
    };
    // Naming the root is faster, but would overlook that a frame is itself off screen.
    const root = view === view.top ? document : null;
    observers.set(document, new view.IntersectionObserver(report, { root, threshold: THRESHOLDS }));
  }
  return observers.get(document);
}

const join = share<Element, IntersectionObserverEntry>((element, notify) => {
  const observer = observerOf(element.ownerDocument);
  listeners.set(element, notify);
  return () => {
    listeners.delete(element);
    observer?.unobserve(element);
  };
});

/** Calls back if an element is in the viewport, and each time that it enters. */
export function whenInView(element: Element, callback: Notify) {
  const observer = observerOf(element.ownerDocument);
  // Only a new observation reports how things stand now.
  if (listeners.has(element)) observer?.unobserve(element);
  observer?.observe(element);
  return join(element, callback);
}
