import type { Settings } from '../playback/settings.js';
import { defaultOf, type Host, type OptionName, type Parsed, type Values } from './options.js';

/** How a play looks and runs, from what was given and a class's defaults. */
export function settingsOf(
  host: Host,
  given: <Name extends OptionName>(name: Name) => Parsed<Name> | undefined,
  defaults: Values,
): Settings {
  const orDefault = <Name extends OptionName>(name: Name) =>
    given(name) ?? defaultOf(host, name, defaults);
  const peak = given('peak');
  return {
    effects: peak ? (given('effect') ?? []) : orDefault('effect'),
    peak: peak?.styles ?? {},
    duration: orDefault('duration'),
    holdMs: orDefault('hold'),
    repeat: orDefault('repeat'),
    easing: orDefault('easing'),
    retrigger: orDefault('retrigger'),
  };
}
