import type { Change } from '../common/change.js';
import type { ValuePlayback } from '../common/values/value-playback.js';

/** The node in which an item's play goes on, if any. */
export type Successor = (item: Element, isForItsValue: boolean) => Element | undefined;

/** What triggers can ask for. They know nothing else of playback. */
export interface Playable extends ValuePlayback {
  readonly host: Element;
  /** Whether it plays items, and not its content or target as a whole. */
  readonly hasItems: boolean;
  /** How many plays have been asked for, granted or not. */
  readonly requestCount: number;
  /** Whether the elements that it plays on may come and go anywhere in the page. */
  readonly hasRoamingTarget: boolean;
  /** What a play would be drawn on. */
  visibleParts(): Element[];
  /** Plays one item in a microtask, or else all that there is to play. */
  playSoon(change?: Change, item?: Element): void;
  /** Has all that there is to play go on without end, and any other such play finish its trip. */
  sustain(isOn: boolean): void;
  /** Has the plays of some items go on in other nodes, or end where there is none. */
  moveItems(successorOf: Successor): void;
}
