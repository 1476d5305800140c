import { memoize } from '../common/memoize.js';
import {
  FLASH_DEFAULTS,
  asEventTarget,
  complain,
  keywordAmong,
  keywordsAmong,
  parseDuration,
  parseEasing,
  parseFrom,
  parseLocator,
  parseSelector,
  parseTime,
  parseWords,
} from '../common/option.js';
import { EFFECT_NAMES } from '../playback/paint/effects.js';
import { RETRIGGERS } from '../common/plays/play.js';
import type { From } from '../common/event-trigger.js';
import type { Match } from '../triggers/match.js';
import { AREAS } from '../triggers/remember/seen-store.js';
import type { Subscribable } from '../triggers/source-trigger.js';
import * as parsers from './parsers.js';
import { peakFrom, withoutComments, type ParsedPeak } from './parse-peak.js';

/** Beyond any real value, and short enough that parsing and caching stay cheap. */
const MAX_TEXT_LENGTH = 10_000;

/** A selector that matches no element. */
export const NOTHING = ':not(*)';

interface Option<T> {
  accepted: string;
  fromText: (text: string) => T | undefined;
  fromObject?: (value: object) => T | undefined;
  /** Stands in for a bad value, where the default would play too much. */
  ifBad?: T;
}

const option = <T>(
  accepted: string,
  fromText: Option<T>['fromText'],
  fromObject?: Option<T>['fromObject'],
  ifBad?: T,
): Option<T> => ({ accepted, fromText: memoize(fromText), fromObject, ifBad });

const TIME = 'a time such as 600ms or 0.6s (bare numbers are milliseconds)';
const LOCATOR = '"closest SELECTOR" or a selector';

const OPTIONS = {
  event: option('event names', parseWords),
  from: option<From>(
    `window, document, an EventTarget, ${LOCATOR}`,
    parseFrom,
    asEventTarget,
    'nowhere',
  ),
  match: option<Match>(
    'a JSON object or a predicate',
    parsers.parseMatch,
    (value) => (Array.isArray(value) ? undefined : (value as Match)),
    () => false,
  ),
  source: option<Subscribable>(
    'an object with subscribe()',
    () => undefined,
    (value) => ('subscribe' in value ? (value as Subscribable) : undefined),
  ),
  effect: option(
    `any of ${EFFECT_NAMES.join(', ')}, separated by spaces`,
    keywordsAmong(EFFECT_NAMES),
  ),
  peak: option('CSS declarations that can be animated', parsers.parsePeak, (keyframe) =>
    peakFrom(Object.entries(keyframe).filter(([name]) => name !== 'offset')),
  ),
  duration: option(`${TIME}, or two with a comma`, parseDuration),
  hold: option(TIME, parseTime),
  repeat: option(`a whole number from 1 to ${parsers.MAX_REPEAT}`, parsers.parseRepeat),
  easing: option('a CSS easing or spring, or two with a comma', parseEasing),
  retrigger: option(`one of ${RETRIGGERS.join(', ')}`, keywordAmong(RETRIGGERS)),
  storage: option(AREAS.join(' or '), keywordAmong(AREAS)),
  target: option(LOCATOR, parseLocator),
  each: option('a selector', parseSelector, undefined, NOTHING),
  by: option('attribute names', parsers.parseAttributeNames, undefined, []),
};

export type OptionName = keyof typeof OPTIONS;
export type Parsed<Name extends OptionName> = ReturnType<(typeof OPTIONS)[Name]['fromText']>;
export type Values = Partial<Record<OptionName, unknown>>;
/** Whose options they are: an element, or a call that goes by its tag. */
export type Host = Pick<Element, 'localName'> & Values;

/** For what neither the page nor the class sets. */
export const DEFAULTS: Partial<Record<string, unknown>> = {
  ...FLASH_DEFAULTS,
  hold: 0,
  repeat: 1,
  retrigger: 'restart',
  storage: 'session',
};

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];

export const isOption = (name: string): name is OptionName => name in OPTIONS;

/** An option's usable form, if it has one. A bad value gets a warning. */
function parseOption<Name extends OptionName>(
  host: Host,
  name: Name,
  value: unknown,
): Parsed<Name> | undefined {
  const { fromText, fromObject, ifBad } = OPTIONS[name] as Option<unknown>;
  const isObject = Object(value) === value;
  const raw = isObject ? '' : String(value ?? '');
  const text = (name === 'peak' ? withoutComments(raw) : raw).trim();
  if (!isObject && !text) return;

  const parsed = guard(host, name, () => {
    if (isObject) return fromObject?.(value as object);
    if (text.length <= MAX_TEXT_LENGTH) return fromText(text);
  });
  if (name === 'peak' && (parsed as ParsedPeak | undefined)?.isPartial)
    reject(host, name, 'part of ');
  return (parsed ?? ifBad) as Parsed<Name>;
}

export interface HasDefaults {
  defaults: Values;
}

/** The options of one element or call, in their usable form. */
export class Options {
  #host: Host;
  #values: Values;
  #owner: HasDefaults;

  constructor(host: Host, values: Values, owner: HasDefaults) {
    this.#host = host;
    this.#values = values;
    this.#owner = owner;
  }

  /** What the page set, if it set anything usable. */
  given<Name extends OptionName>(name: Name) {
    return parseOption(this.#host, name, this.#values[name]);
  }

  orDefault<Name extends OptionName>(name: Name) {
    const parse = (value: unknown) => parseOption(this.#host, name, value);
    return (this.given(name) ?? parse(this.#owner.defaults[name]) ?? parse(DEFAULTS[name]))!;
  }
}

/** Runs code that depends on an option's value, and warns if it throws or returns nothing. */
export function guard<T>(host: Host, name: OptionName, use: () => T | undefined): T | undefined {
  try {
    const result = use();
    if (result !== undefined) return result;
  } catch {
    // The warning below says more than the platform's error would.
  }
  reject(host, name);
}

function reject(host: Host, name: OptionName, extent = '') {
  complain(host, extent + name, host[name], `It takes ${OPTIONS[name].accepted}.`);
}
