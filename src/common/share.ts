/** Ends a subscription. Calling it again does nothing. */
export type Stop = () => void;

type Callback<Value> = (value: Value) => void;

interface Group<Value> {
  callbacks: Set<Callback<Value>>;
  close: Stop;
}

/**
 * Lets all who ask for the same key share one subscription, from the first to join until the last
 * leaves. Browsers take quadratic time over thousands of listeners, timers or style sheets.
 */
export function share<Key, Value = void>(
  subscribe: (key: Key, notify: Callback<Value>) => Stop,
  notifies: 'once' | 'repeatedly' = 'repeatedly',
  // Weak by default, so that a discarded frame is not kept for the sake of its listeners.
  groups = new WeakMap() as unknown as Map<Key, Group<Value>>,
) {
  function open(key: Key): Group<Value> {
    const callbacks = new Set<Callback<Value>>();
    const close = () => {
      if (groups.get(key) !== group) return;
      groups.delete(key);
      stop();
    };
    const stop = subscribe(key, (value) => {
      if (notifies === 'once') close();
      for (const each of [...callbacks]) if (callbacks.has(each)) attempt(() => each(value));
      if (notifies === 'once') callbacks.clear();
    });
    const group = { callbacks, close };
    groups.set(key, group);
    return group;
  }

  return (key: Key, callback: Callback<Value>): Stop => {
    const { callbacks, close } = groups.get(key) ?? open(key);
    callbacks.add(callback);
    return () => {
      const wasMember = callbacks.delete(callback);
      if (wasMember && !callbacks.size) close();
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
