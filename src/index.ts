import { BlinkOn, FlashOn } from './elements.js';

export * from './elements.js';

FlashOn.define();
BlinkOn.define();

declare global {
  interface HTMLElementTagNameMap {
    'flash-on': FlashOn;
    'blink-on': BlinkOn;
  }
}
