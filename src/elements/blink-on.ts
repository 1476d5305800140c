import { BLINK_DEFAULTS } from '../common/option.js';
import { PlayElement } from './play-element.js';

/**
 * Blurs its content when something happens.
 *
 * ```html
 * <blink-on event="invalid"><input required></blink-on>
 * ```
 *
 * @tagname blink-on
 */
export class BlinkOn extends PlayElement {
  protected static override tag = 'blink-on';
  protected static override defaults = BLINK_DEFAULTS;

  /** Plays on any element, also when it is passed on without its class: `rows.forEach(BlinkOn.play)`. */
  static override play(...args: Parameters<typeof PlayElement.play>) {
    return super.play.apply(typeof this === 'function' ? this : BlinkOn, args);
  }
}
