import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import type { Stop } from '../common/share.js';
import { isParsing, whenParsed } from '../common/page-load.js';
import type { Playable } from './playable.js';
import { whenSeen } from './when-seen.js';

type Host = ReactiveElement & { play(): unknown };

/** Plays once each time `appear` is set, when it can be seen, unless something else plays first. */
export class AppearTrigger implements ReactiveController {
  #host: Host;
  #playback: Playable;
  /** The playback's count of requests at the time when `appear` was set. */
  #armedAt?: number;
  #stop?: Stop;

  constructor(host: Host, playback: Playable) {
    this.#host = host;
    this.#playback = playback;
    host.addController(this);
  }

  setArmed(isArmed: boolean) {
    this.#armedAt = isArmed ? (this.#armedAt ?? this.#playback.requestCount) : undefined;
  }

  get #isDue() {
    return this.#armedAt === this.#playback.requestCount;
  }

  hostUpdated() {
    const host = this.#host;
    this.#stop?.();
    if (!this.#isDue || !host.isConnected || this.#playback.hasItems) return;
    this.#stop = isParsing(host.ownerDocument)
      ? whenParsed(host.ownerDocument, () => host.requestUpdate())
      : whenSeen(this.#playback, () => {
          if (this.#isDue) host.play();
        });
  }
}
