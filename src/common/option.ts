import { isSimulated } from './simulated.js';
import type { From } from './event-trigger.js';
import type { Locator } from './locator.js';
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

export function parseCssEasing(easing: string) {
  // This throws for a bad one.
  if (!isSimulated()) new KeyframeEffect(null, null, { easing });
  return easing;
}

export function parseTime(text: string) {
  const [, digits, unit] = /^(\d+|\d*\.\d+)\s*(m?s)?$/.exec(text.toLowerCase()) ?? [];
  const ms = Number(digits) * (unit === 's' ? 1000 : 1);
  const meantSeconds = !unit && ms < 10 && !Number.isInteger(ms);
  if (ms < MAX_TIME_MS && !meantSeconds) return ms;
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
