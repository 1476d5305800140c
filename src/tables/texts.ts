import { isDashes } from '../common/text.js';

// What kind of thing a cell's text is.

/** `4`, `$1,204.50`, `30 BTC` and `+1.25 (+0.5%)`, but not `INV-1`, `#1003`, a date or a time. */
export const isAmount = (text: string) =>
  /^([A-Z]{3} |[A-Z]+\p{Sc})?[^\p{L}#]*\p{Nd}\D{0,12}$/u.test(text) &&
  !/\d:\d|\d[-/.]\d\d?[-/.]\d+(?!\d{2}\b)|\d{4}-\d/.test(text);

/** Whether an amount has moved by more than a tenth, and by more than 1. A rough reading will do. */
export function hasJumped(before: string, now: string) {
  const [a, b] = [before, now].map((text) => parseFloat(text.replace(/[^\d.-]/g, '')));
  return Math.abs(a! - b!) > Math.max(1, Math.abs(a!) / 10);
}

/** A clock may change in every row at once, which a name never does. */
export const hasTime = (text: string) => /\d:\d\d/.test(text);

/** Words, and not an amount or a time. */
export const isWording = (text: string | undefined) => !!text && !isAmount(text) && !hasTime(text);

/** Whether a cell is only waiting: with no text, with dashes, or with `Loading...` after an amount. */
export const waitsAfter = (before: string, now: string | undefined) =>
  now === undefined || isDashes(now) || (/^\D{1,20}(\u2026|\.{3})$/.test(now) && isAmount(before));

/** Whether one text is the other, perhaps with more to it: `Tea` and `Green tea`, but not `A1` and `A12`. */
export const isReworded = (a: string, b: string): boolean =>
  a.length > b.length
    ? isReworded(b, a)
    : a === b || (/\D$/.test(a) && b.toLowerCase().includes(a.toLowerCase()));

export const wordsIn = (text: string) =>
  text.split(/[\s:\p{Cf}]/u).filter((word) => /^\p{L}/u.test(word));

/** The number in `3`, `#3`, `3.` or `3rd`. */
export const countIn = (text = '') => Number(/^#?(\d+)(\.|st|nd|rd|th)?$/.exec(text)?.[1]);
