// The mini build. play-element.ts is the place to start reading.

import type { Change } from '../common/change.js';
import { BLINK_DEFAULTS, FLASH_DEFAULTS } from '../common/option.js';
import { PlayElement } from './play-element.js';

/** Highlights its content when something happens: `<flash-on trigger="42">42 orders</flash-on>`. */
export class FlashOn extends PlayElement {
  protected static override tag = 'flash-on';
  protected static override defaults = FLASH_DEFAULTS;
}

/** Blurs its content when something happens: `<blink-on event="invalid"><input></blink-on>`. */
export class BlinkOn extends PlayElement {
  protected static override tag = 'blink-on';
  protected static override defaults = BLINK_DEFAULTS;
}

FlashOn.define();
BlinkOn.define();

export { PlayElement };
export type { Trend } from '../common/trend.js';
export type PlayStartEvent = CustomEvent<Change>;
export type PlayEndEvent = CustomEvent<{ completed: boolean }>;

type Tags = { 'flash-on': FlashOn; 'blink-on': BlinkOn };
type Events = { 'play-start': PlayStartEvent; 'play-end': PlayEndEvent };

// Where a project is typed for the full build too, that build's declarations win over these.
/* eslint-disable @typescript-eslint/no-empty-object-type -- they merge with others */
declare global {
  interface FlashOnFullBuild {}
  interface HTMLElementTagNameMap extends Omit<Tags, keyof FlashOnFullBuild> {}
  interface GlobalEventHandlersEventMap extends Events {}
}
