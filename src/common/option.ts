import type { Locator } from './locator.js';
import { warn } from './warn.js';

// Options that both builds have. Each parser takes trimmed text. For a bad value it returns
// nothing, or lets the platform throw.

export const FLASH_DEFAULTS = { effect: 'highlight', duration: 600, easing: 'ease-in-out' };
export const BLINK_DEFAULTS = { effect: 'blur', duration: 1000, easing: 'linear' };

/** About a day, and well within what a timer can count. */
const MAX_TIME_MS = 1e8;
const MAX_QUOTED_LENGTH = 80;

/** Templates that set only attributes write `disabled="false"`. */
export const isOn = (value: unknown) =>
  typeof value === 'string' ? value.trim().toLowerCase() !== 'false' : !!value;

export const parseWords = (text: string) => text.split(/\s+/);

export function parseTime(text: string) {
  const [, digits, unit] = /^(\d+|\d*\.\d+)\s*(m?s)?$/.exec(text.toLowerCase()) ?? [];
  const ms = Number(digits) * (unit === 's' ? 1000 : 1);
  const meantSeconds = !unit && ms < 10 && ms % 1;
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
