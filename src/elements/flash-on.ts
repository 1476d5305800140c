import { FLASH_DEFAULTS } from '../common/option.js';
import { PlayElement } from './play-element.js';

/**
 * Highlights its content when something happens.
 *
 * ```html
 * <flash-on trigger="42">42 orders</flash-on>
 * ```
 *
 * @tagname flash-on
 */
export class FlashOn extends PlayElement {
  protected static override tag = 'flash-on';
  protected static override defaults = FLASH_DEFAULTS;

  /** Plays on any element, also when it is passed on without its class: `rows.forEach(FlashOn.play)`. */
  static override play(...args: Parameters<typeof PlayElement.play>) {
    return super.play.apply(typeof this === 'function' ? this : FlashOn, args);
  }
}
