/** A number in a text, with the wording on either side as far as the next number. */
export interface Token {
  before: string;
  digits: string;
  after: string;
}

/** Marks that group digits or start a fraction. */
const MARKS = ".,\u066b\u066c'\u2019 ";
/** What joins the parts of a time, a date, a range or a code: `12:59`, `5-10`, `1e3`. */
const JOINERS = ':a-zA-Z-';
/** The mark of `.5`, but not the full stop of `Rs.500`. */
const LEADING_MARK = '(?<!\\p{L})[.,]';
const DIGITS = new RegExp(`((?:${LEADING_MARK})?\\d+(?:[${MARKS}${JOINERS}]\\d+)*)`, 'u');

export function tokenize(text: string): Token[] {
  const parts = text.replace(/(?!\d)\p{Nd}/gu, toLatinDigit).split(DIGITS);
  // Splitting leaves the digits at the odd places.
  return parts.flatMap((digits, i) =>
    i % 2 ? { before: parts[i - 1]!, digits, after: parts[i + 1]! } : [],
  );
}

/** Makes all dashes and all spaces alike, and drops invisible characters unless between digits. */
export const tidy = (text: string) =>
  text
    .replace(/(?<=\p{Nd})\p{Cf}+(?=\p{Nd})/gu, ':')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/\p{Pd}/gu, '-')
    .trim();

/** Unicode keeps each script's digits in a row from zero, so a digit's place is its value. */
function toLatinDigit(digit: string): string {
  let place = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - place - 1))) place++;
  return String(place % 10);
}
