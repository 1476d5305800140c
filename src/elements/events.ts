import type { Change } from '../common/change.js';

export type PlayStartEvent = CustomEvent<Change & { item?: Element }>;
export type PlayEndEvent = CustomEvent<{ completed: boolean; item?: Element }>;

declare global {
  interface GlobalEventHandlersEventMap {
    'play-start': PlayStartEvent;
    'play-end': PlayEndEvent;
  }
}
