import type {
  BlinkOn,
  FlashOn,
  PlayElement,
  PlayEndEvent,
  PlayStartEvent,
} from '../../elements.js';
import type { PropertyName } from '../../elements/option-element.js';

export interface Full {
  elements: { 'flash-on': FlashOn; 'blink-on': BlinkOn };
  props: Partial<Pick<PlayElement, PropertyName>>;
  startEvent: PlayStartEvent;
  endEvent: PlayEndEvent;
}

declare global {
  /** Has mini's template typings leave these tags alone, in a project that has both. */
  interface FlashOnFullTemplates {
    'flash-on': true;
    'blink-on': true;
  }
}
