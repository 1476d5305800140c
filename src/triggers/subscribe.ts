/** An RxJS observable, a Svelte store, a Preact signal, or anything shaped like them. */
export interface Subscribable {
  subscribe(callback: () => void): (() => void) | { unsubscribe(): void } | void;
}

/** Calls back for each emission. Returns the way to stop. */
export function subscribe(source: Subscribable, callback: () => void): () => void {
  // A store hands over its current value during `subscribe`. That is no news.
  let active: (() => void) | undefined;
  const subscription = source.subscribe(() => active?.());
  active = callback;
  return () => {
    active = undefined;
    if (typeof subscription === 'function') subscription();
    else subscription?.unsubscribe?.();
  };
}
