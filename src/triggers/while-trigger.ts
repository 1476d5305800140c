import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { whenMarkupChanges, whenPageHasChanged } from '../page/page-changes.js';
import { stopAll, type Stop } from '../common/share.js';
import { after } from '../common/timers.js';
import type { Playable } from './playable.js';

type Host = ReactiveElement & Record<'each' | 'target' | 'playing', unknown>;

const LOOK_AGAIN_MS = 250;
/** Any pseudo-class but those that go by the markup alone: `:invalid`, `:checked`, `:state(hot)`. */
const STATE_IN_SELECTOR = /:(?!not|is|where|has|scope|root|empty|nth-|first-|last-|only-)/;

/** Keeps the plays going while `while` is on. What matches, and what is switched off, can change at any time. */
export class WhileTrigger implements ReactiveController {
  #host: Host;
  #playback: Playable;
  isOn = false;
  #stops: Stop[] = [];
  #stopLooking?: Stop;

  constructor(host: Host, playback: Playable) {
    this.#host = host;
    this.#playback = playback;
    host.addController(this);
  }

  setOn(isOn: boolean) {
    this.isOn = isOn;
    if (!isOn) this.#stop();
  }

  hostUpdated() {
    const host = this.#host;
    this.#stop();
    if (!host.isConnected) return;
    this.#sustain();
    if (!this.isOn) return;
    // Changes elsewhere wait for the frame, or each new tag would have all the others look again.
    this.#stops.push(
      whenMarkupChanges(host, this.#sustain),
      whenPageHasChanged(host, this.#sustain),
    );
  }

  #sustain = () => {
    const { each, target } = this.#host;
    this.#playback.sustain(this.isOn);
    if (this.isOn && [each, target].some(dependsOnState)) this.#lookAgainLater();
  };

  /** A script that sets a field's `value` or `checked` fires no event, and an alarm must not outlast that. */
  #lookAgainLater() {
    this.#stopLooking ??= after(LOOK_AGAIN_MS, () => {
      this.#stopLooking = undefined;
      if (this.#host.playing) this.#sustain();
    });
  }

  #stop() {
    stopAll(this.#stops);
    this.#stopLooking?.();
    this.#stopLooking = undefined;
  }
}

const dependsOnState = (selector: unknown) =>
  typeof selector === 'string' && STATE_IN_SELECTOR.test(selector);
