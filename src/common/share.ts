/** Ends a subscription. Calling it again does nothing. */
export type Stop = () => void;

type Callback<Value> = (value: Value) => void;

interface Group<Value> {
  callbacks: Set<Callback<Value>>;
  stop: Stop;
}

/**
 * Lets all who ask for the same key share one subscription, from the first to join until the last
 * leaves. Browsers take quadratic time over thousands of listeners, timers or style sheets.
 * `retire` sends later callers to a new subscription, for one that fires only once.
 */
export function share<Key, Value = void>(
  subscribe: (key: Key, notify: Callback<Value>, retire: () => void) => Stop,
  // Weak by default, so that a discarded frame is not kept for the sake of its listeners.
  groups = new WeakMap() as unknown as Map<Key, Group<Value>>,
) {
  return (key: Key, callback: Callback<Value>): Stop => {
    const callbacks = groups.get(key)?.callbacks ?? new Set();
    const retire = () => groups.get(key)?.callbacks === callbacks && groups.delete(key);
    if (!callbacks.size) {
      const notify = (value: Value) => {
        for (const each of [...callbacks]) if (callbacks.has(each)) attempt(() => each(value));
      };
      groups.set(key, { callbacks, stop: subscribe(key, notify, retire) });
    }
    const { stop } = groups.get(key)!;
    callbacks.add(callback);
    return () => {
      if (callbacks.delete(callback) && !callbacks.size) {
        retire();
        stop();
      }
    };
  };
}

/** Reports an error without throwing it, so that one element's trouble stops no other. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    console.error(error);
  }
}

/** Stops all of them, and empties the list. */
export function stopAll(stops: Stop[]) {
  for (const stop of stops.splice(0)) stop();
}
