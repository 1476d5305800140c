import { BlinkOn, FlashOn } from './elements.js';

export * from './elements.js';

FlashOn.define();
BlinkOn.define();

declare global {
  /** Has the mini build leave these tags alone, in a project that is typed for both. */
  interface FlashOnFullBuild {
    'flash-on': true;
    'blink-on': true;
  }
  interface HTMLElementTagNameMap {
    'flash-on': FlashOn;
    'blink-on': BlinkOn;
  }
}
