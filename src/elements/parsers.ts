import { parseCssEasing, parseTime, parseWords } from '../common/option.js';
import type { Settings } from '../playback/settings.js';
import type { Match } from '../triggers/match.js';
import { peakFrom } from './parse-peak.js';

// The parsers of the full build. They work as those in common/option.ts do.

export const MAX_REPEAT = 100;

export function parseRepeat(text: string) {
  const count = Number(text);
  if (/^\d+$/.test(text) && count >= 1 && count <= MAX_REPEAT) return count;
}

export function parseDuration(text: string): Settings['duration'] | undefined {
  const times = split(text, ',').map(parseTime);
  if (times.length > 2 || times.includes(undefined)) return;
  const [first, second] = times as [number, number?];
  return second === undefined ? [first / 2, first / 2] : [first, second];
}

export function parseEasing(text: string) {
  const easings = split(text.toLowerCase(), ',');
  for (const easing of easings) if (easing !== 'spring') parseCssEasing(easing);
  if (easings.length <= 2) return easings as Settings['easing'];
}

export const parsePeak = (text: string) =>
  peakFrom(
    split(text, ';')
      .filter(Boolean)
      .map((declaration) => declaration.split(/\s*:(.*)/s) as [string, string]),
  );

export function parseAttributeNames(text: string) {
  const names = parseWords(text);
  if (names.every((name) => /^[a-z_][\w:.-]*$/i.test(name))) return names;
}

export const parseMatch = (text: string) =>
  text.startsWith('{') ? (JSON.parse(text) as Match) : undefined;

/** Splits at separators outside brackets, and trims the parts. */
function split(text: string, separator: string): string[] {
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
