import type { Settings } from '../playback/settings.js';
import type { Options } from './options.js';

/** How a play looks and runs. */
export function settingsOf(options: Options): Settings {
  const peak = options.given('peak');
  return {
    effects: peak ? (options.given('effect') ?? []) : options.orDefault('effect'),
    peak: peak?.styles ?? {},
    duration: options.orDefault('duration'),
    holdMs: options.orDefault('hold'),
    repeat: options.orDefault('repeat'),
    easing: options.orDefault('easing'),
    retrigger: options.orDefault('retrigger'),
  };
}
