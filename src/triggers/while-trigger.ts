import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { whenPageChanges } from '../common/page-changes.js';
import { stopAll, type Stop } from '../common/share.js';
import type { Playable } from './playable.js';

/** Keeps the plays going while `while` is on. What matches, and what is switched off, can change at any time. */
export class WhileTrigger implements ReactiveController {
  #host: ReactiveElement;
  #player: Playable;
  isOn = false;
  #stops: Stop[] = [];
  #sustain = () => this.#player.sustain(this.isOn);

  constructor(host: ReactiveElement, player: Playable) {
    this.#host = host;
    this.#player = player;
    host.addController(this);
  }

  setOn(isOn: boolean) {
    this.isOn = isOn;
    if (!isOn) stopAll(this.#stops);
  }

  hostUpdated() {
    const host = this.#host;
    stopAll(this.#stops);
    if (!host.isConnected) return;
    this.#sustain();
    if (this.isOn) this.#stops.push(whenPageChanges(host, this.#sustain));
  }
}
