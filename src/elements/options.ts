import { memoize } from '../common/memoize.js';
import { EFFECTS } from '../playback/effects.js';
import { RETRIGGERS } from '../playback/settings.js';
import type { Match } from '../triggers/listen.js';
import type { Subscribable } from '../triggers/subscribe.js';
import * as parsers from './parsers.js';

/** Beyond any real value, and short enough that parsing and caching stay cheap. */
const MAX_TEXT_LENGTH = 10_000;
const MAX_WARNINGS = 100;
const MAX_QUOTED_LENGTH = 80;

const TIME = 'a time such as 600ms or 0.6s (bare numbers are milliseconds)';
const LOCATOR = '"closest SELECTOR" or a selector';

interface Option<T> {
  accepted: string;
  fromText: (text: string) => T | undefined;
  fromObject?: (value: object) => T | undefined;
}

const option = <T>(
  accepted: string,
  fromText: Option<T>['fromText'],
  fromObject?: Option<T>['fromObject'],
): Option<T> => ({ accepted, fromText: memoize(fromText), fromObject });

const OPTIONS = {
  event: option('event names', parsers.parseWords),
  from: option(`window, document, an EventTarget, ${LOCATOR}`, parsers.parseFrom, (value) =>
    'addEventListener' in value ? (value as EventTarget) : undefined,
  ),
  match: option('a JSON object or a predicate', parsers.parseMatch, (value) =>
    Array.isArray(value) ? undefined : (value as Match),
  ),
  source: option<Subscribable>(
    'an object with subscribe()',
    () => undefined,
    (value) => ('subscribe' in value ? (value as Subscribable) : undefined),
  ),
  effect: option(`any of ${Object.keys(EFFECTS).join(', ')}`, parsers.parseEffects),
  peak: option('CSS declarations', parsers.parsePeak, (value) =>
    parsers.checkPeak(Object.entries(value)),
  ),
  duration: option(`${TIME}, or two with a comma`, parsers.parseDuration),
  hold: option(TIME, parsers.parseTime),
  easing: option('a CSS easing or spring, or two with a comma', parsers.parseEasing),
  retrigger: option(`one of ${RETRIGGERS.join(', ')}`, parsers.parseRetrigger),
  target: option(LOCATOR, parsers.parseLocator),
};

export type OptionName = keyof typeof OPTIONS;
export type Parsed<Name extends OptionName> = NonNullable<
  ReturnType<(typeof OPTIONS)[Name]['fromText']>
>;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

/** An option's usable form: undefined if it is not set, and null, after a warning, if it is bad. */
export function parseOption<Name extends OptionName>(host: Element, name: Name, value: unknown) {
  if (value == null) return;
  const { fromText, fromObject } = OPTIONS[name] as Option<unknown>;
  const isObject = Object(value) === value;
  const text = isObject ? '' : String(value).trim();
  if (!isObject && !text) return;

  const parsed = guard(host, name, value, () =>
    isObject ? fromObject?.(value) : text.length <= MAX_TEXT_LENGTH ? fromText(text) : undefined,
  );
  return parsed as Parsed<Name> | null;
}

/** Runs code that depends on an option's value, and warns if it throws or returns nothing. */
export function guard<T>(
  host: Element,
  name: OptionName,
  value: unknown,
  use: () => T | undefined,
) {
  try {
    const result = use();
    if (result !== undefined) return result;
  } catch {
    // The warning below says more than the platform's error would.
  }
  warn(host, name, value);
  return null;
}

const warnings = new Set<string>();

function warn(host: Element, name: OptionName, value: unknown) {
  const isObject = Object(value) === value;
  const quoted = isObject ? typeof value : `"${String(value).slice(0, MAX_QUOTED_LENGTH)}"`;
  const message = `<${host.localName}> ignores ${name}=${quoted}. It takes ${OPTIONS[name].accepted}.`;
  if (warnings.size >= MAX_WARNINGS || warnings.has(message)) return;
  warnings.add(message);
  console.warn(message, ...(isObject ? [value] : []));
}
