import type { Token } from './tokens.js';

/** `doubtful` is negative only by a dash or brackets that may mean something else: `A-3`, `(3)`. */
export type Sign = 'plus' | 'minus' | 'doubtful' | 'unreadable';

type Rule = (token: Token) => boolean;

/** `-5`, `$-5` and `Net: -$5`, but not `A-5`, `+/-5` or `Total - 5`. */
const hasLeadingMinus: Rule = ({ before }) =>
  before.includes('\u2212') ||
  before.startsWith('-') ||
  /(?<![\p{L}/])-(?! )/u.test(before) ||
  // Scripts without capitals put the minus straight after a word.
  /(?<![\p{LC}/])-$/u.test(before);

/** `5- kg` and `5 $-`, but not `5-star` or the round price `5,-`. */
const hasTrailingMinus: Rule = ({ after }) =>
  /^[-\u2212] /.test(after) || /^[^\p{L}.,]*[-\u2212]$/u.test(after);

/** `CHF-5`, but also `A-5` and `Total - 5`. */
const followsDash: Rule = ({ before }) => /-(?!\p{L})/u.test(before);

/** `Inbox (5)`. */
export const isCount: Rule = ({ before, digits, after }) =>
  /\p{L} ?\($/u.test(before) && !/\D/.test(digits) && after.startsWith(')');

/** `(5)` and `($5)`, but not `(+5)`. */
export const isBracketed: Rule = ({ before }) => /\([^)+]*$/.test(before);

/** `(1,200)` is an accountant's loss, whereas `(3)` and `(2.5%)` may be asides. */
const isBareAmount: Rule = ({ before, digits, after }) =>
  /\D/.test(digits) && !/[^()., ]/.test(before + after);

/** The sign of the only number in a text. */
export function signOf(token: Token): Sign {
  const [leading, trailing] = [hasLeadingMinus(token), hasTrailingMinus(token)];
  if (leading || trailing) return leading && trailing ? 'unreadable' : 'minus';
  if (followsDash(token)) return 'doubtful';
  if (!isBracketed(token) || isCount(token)) return 'plus';
  return isBareAmount(token) ? 'minus' : 'doubtful';
}

/** A minus at the start of a word, with at most a currency symbol between it and the digits. */
const CLEAR_MINUS = /(?<=[ (:]\p{Sc}?)[-\u2212]\p{Sc}?$/u;
const hasDash = (wording: string) => /\u2212|(?<!\p{L})-|-(?!\p{L})/u.test(wording);

/** The sign of one number among several, where a dash may as well be a range or a pause. */
export function signAmongOthers({ before, after }: Token, index: number, all: Token[]): Sign {
  const wording = index ? before : ` ${before}`;
  const isLast = index === all.length - 1;
  if (hasDash(wording.replace(CLEAR_MINUS, '')) || (isLast && hasDash(after))) return 'unreadable';
  return CLEAR_MINUS.test(wording) ? 'minus' : 'plus';
}
