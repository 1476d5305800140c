import type { Change } from '../change.js';

/** What a change of value, or of element, can ask of whatever plays the host. */
export interface ValuePlayback {
  /** Plays in a microtask, with every other element that changed in this update. */
  playSoon(change?: Change): void;
  /** Ends the plays under way, and drops those that are about to start. */
  cancel(): void;
  /** The plays under way and the last flashes, in a form that only `carryOn` understands. */
  handOver(): unknown;
  carryOn(handover: unknown, isAfterGap: boolean): void;
}
