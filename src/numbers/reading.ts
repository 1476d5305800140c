import { MAX_LENGTH, isPlainNumber } from '../common/trend.js';
import { magnitudeOf, type Magnitude } from './magnitude.js';
import { signAmongOthers, signOf, type Sign } from './signs.js';
import { tidy, tokenize, type Token } from './tokens.js';

/** One number, as it stands in its text. */
export interface Reading extends Token, Magnitude {
  sign: Sign;
}

/** Texts whose numbers are no amounts, or whose sign is not written as one. */
const MISLEADING = {
  version: /\bv(ersion)? ?\d/i,
  // Unicode has no property for arrows, and spreads them over many blocks.
  arrow:
    /[\u02c4\u02c5\u2190-\u21ff\u2303\u2304\u23e9-\u23f7\u25b2-\u25bf\u2794-\u27bf\u27f0-\u27ff\u2900-\u297f\u2b00-\u2b11\u2b60-\u2bc8\uffe9-\uffec\u{1f4c8}\u{1f4c9}\u{1f53a}-\u{1f53d}\u{1f800}-\u{1f8ff}]/u,
  timeOfDay: /\d ?([ap]\.?m|uhr)\b/i,
  frenchTime: /\d h \d/,
  slashedDate: /\d\/\d+\/\d/,
  // `0.0` and a count of further zeros, a power, or raised cents.
  smallDigits: /\d[.,]?[\u00b2\u00b3\u00b9\u2070-\u208e]|0[({]\d+[)}]\d/,
  // The characters for hour and month, which are followed by minutes and days.
  eastAsianTime: /\d ?[\u6642\u65f6\u70b9\u9ede\uc2dc\u6708\uc6d4] ?\d/,
};

/** The numbers in a text as people write it. None if they could mislead. */
export function readText(raw: string): Reading[] {
  const text = tidy(raw);
  if (text.length > MAX_LENGTH || Object.values(MISLEADING).some((form) => form.test(text)))
    return [];
  return tokenize(text).map((token, index, all) => ({
    ...token,
    ...magnitudeOf(token.digits),
    sign: all.length > 1 ? signAmongOthers(token, index, all) : signOf(token),
  }));
}

export function readTrigger(text: string): Reading[] {
  if (!isPlainNumber(text)) return readText(text);
  const value = Number(text);
  return [
    {
      before: '',
      digits: text,
      after: '',
      size: Math.abs(value),
      sign: value < 0 ? 'minus' : 'plus',
    },
  ];
}
