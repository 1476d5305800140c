import { isSimulated } from './simulated.js';
import type { From } from './event-trigger.js';
import type { Locator } from './locator.js';
import type { Pace } from './plays/play.js';
import { warn } from './warn.js';

// Options that both builds have. Each parser takes trimmed text. For a bad value it returns
// nothing, or lets the platform throw.

/** `null` and `undefined` mean the default. */
export type Optional<T> = T | null | undefined;

export const FLASH_DEFAULTS = { effect: 'highlight', duration: 600, easing: 'ease-in-out' };
export const BLINK_DEFAULTS = { effect: 'blur', duration: 1000, easing: 'linear' };

/** About a day, and well within what a timer can count. */
const MAX_TIME_MS = 1e8;
const MAX_QUOTED_LENGTH = 80;

/** Templates that set only attributes write `disabled="false"`. */
export const isOn = (value: unknown) =>
  typeof value === 'string' ? value.trim().toLowerCase() !== 'false' : !!value;

export const parseWords = (text: string) => text.split(/\s+/);

export const keywordAmong =
  <Keyword>(keywords: readonly Keyword[]) =>
  (text: string) =>
    keywords.find((keyword) => keyword === text.toLowerCase());

export const keywordsAmong =
  <Keyword extends string>(keywords: readonly Keyword[]) =>
  (text: string) => {
    const words = parseWords(text.toLowerCase()) as Keyword[];
    if (words.every((word) => keywords.includes(word))) return words;
  };

export function parseTime(text: string) {
  const [, digits, unit] = /^(\d+|\d*\.\d+)\s*(m?s)?$/.exec(text.toLowerCase()) ?? [];
  const ms = Number(digits) * (unit === 's' ? 1000 : 1);
  const meantSeconds = !unit && ms < 10 && !Number.isInteger(ms);
  if (ms < MAX_TIME_MS && !meantSeconds) return ms;
}

export function parseDuration(text: string): Pace['duration'] | undefined {
  const times = split(text, ',').map(parseTime);
  if (times.length > 2 || times.includes(undefined)) return;
  const [first, second] = times as [number, number?];
  return second === undefined ? [first / 2, first / 2] : [first, second];
}

export function parseEasing(text: string) {
  const easings = split(text.toLowerCase(), ',');
  for (const easing of easings) {
    // This throws for a bad one.
    if (easing !== 'spring' && !isSimulated()) new KeyframeEffect(null, null, { easing });
  }
  if (easings.length <= 2) return easings as Pace['easing'];
}

export function parseSelector(text: string) {
  document.createDocumentFragment().querySelector(text);
  return text;
}

export function parseLocator(text: string): Locator {
  const selector = parseSelector(text.replace(/^closest\s+/i, ''));
  return { selector, closest: selector !== text };
}

export const parseFrom = (text: string): From =>
  keywordAmong(['window', 'document'] as const)(text) ?? parseLocator(text);

export const asEventTarget = (value: unknown) =>
  'addEventListener' in Object(value) ? (value as EventTarget) : undefined;

export function complain(
  host: Pick<Element, 'localName'>,
  name: string,
  value: unknown,
  advice: string,
) {
  const isObject = Object(value) === value;
  const quoted = isObject ? typeof value : `"${String(value).slice(0, MAX_QUOTED_LENGTH)}"`;
  warn(host, `ignores ${name}=${quoted}. ${advice}`, ...(isObject ? [value] : []));
}

/** Splits at separators outside brackets, and trims the parts. */
export function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const char of text) {
    if (char === '(') depth++;
    if (char === ')') depth--;
    if (char === separator && !depth) parts.push('');
    else parts[parts.length - 1] += char;
  }
  return parts.map((part) => part.trim());
}
