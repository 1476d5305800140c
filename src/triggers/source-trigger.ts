import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { attempt, type Stop } from '../common/share.js';

/** An observable, a Svelte store, a Preact signal, or anything shaped like them. */
export interface Subscribable {
  subscribe(callback: () => void): (() => void) | { unsubscribe(): void } | void;
}

/** Runs code that a bad source may make throw. */
type Guard = (use: () => Stop) => Stop | undefined;

/** Holds one subscription to `source` while its host is in a page. */
export class SourceTrigger implements ReactiveController {
  #host: ReactiveElement;
  #onEmit: () => void;
  #guard: Guard;
  #wanted?: Subscribable;
  #subscribed?: Subscribable;
  #stop?: Stop;

  constructor(host: ReactiveElement, onEmit: () => void, guard: Guard) {
    this.#host = host;
    this.#onEmit = onEmit;
    this.#guard = guard;
    host.addController(this);
  }

  follow(source: Subscribable | undefined) {
    this.#wanted = source;
    this.hostUpdated();
  }

  hostConnected() {
    this.hostUpdated();
  }

  hostUpdated() {
    const source = this.#host.isConnected ? this.#wanted : undefined;
    if (source === this.#subscribed) return;
    if (this.#stop) attempt(this.#stop);
    this.#subscribed = source;
    this.#stop = source && this.#guard(() => subscribe(source, this.#onEmit));
  }
}

function subscribe(source: Subscribable, callback: () => void): Stop {
  // A store hands over its current value during `subscribe`. That is no news.
  let isOpen = false;
  const next = () => {
    if (isOpen) callback();
  };
  const stop =
    Reflect.get(source, Symbol.toStringTag) === 'Observable'
      ? subscribeToNative(source, next)
      : source.subscribe(next);
  isOpen = true;
  return () => {
    isOpen = false;
    if (typeof stop === 'function') stop();
    else stop?.unsubscribe?.();
  };
}

interface NativeObservable {
  subscribe(callback: () => void, options: { signal: AbortSignal }): void;
}

/** Only the platform's own takes a signal. Libraries would take it for a second callback. */
function subscribeToNative(source: NativeObservable, callback: () => void): Stop {
  const controller = new AbortController();
  source.subscribe(callback, { signal: controller.signal });
  return () => controller.abort();
}
