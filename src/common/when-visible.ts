const waiting = new Map<Element, Set<() => void>>();
let observer: IntersectionObserver | undefined;

/** Calls back when any of the elements is on screen. Returns the way to stop. */
export function whenVisible(elements: Element[], callback: () => void): () => void {
  // Chromium follows thousands of elements faster with the root spelled out.
  observer ??=
    globalThis.IntersectionObserver && new IntersectionObserver(notify, { root: document });
  for (const element of elements) {
    waiting.set(element, (waiting.get(element) ?? new Set<() => void>()).add(callback));
    observer?.observe(element);
  }
  return () => {
    for (const element of elements) {
      const callbacks = waiting.get(element);
      if (callbacks?.delete(callback) && !callbacks.size) {
        waiting.delete(element);
        observer?.unobserve(element);
      }
    }
  };
}

function notify(entries: IntersectionObserverEntry[]) {
  for (const { isIntersecting, target } of entries) {
    if (isIntersecting) waiting.get(target)?.forEach((callback) => callback());
  }
}
