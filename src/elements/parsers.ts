import { parseWords, split } from '../common/option.js';
import type { Match } from '../triggers/match.js';
import { peakFrom } from './parse-peak.js';

// The parsers of the full build. They work as those in common/option.ts do.

export const MAX_REPEAT = 100;

export function parseRepeat(text: string) {
  const count = Number(text);
  if (/^\d+$/.test(text) && count >= 1 && count <= MAX_REPEAT) return count;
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
