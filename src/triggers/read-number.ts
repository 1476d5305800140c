/** The one number in a text. */
export interface Reading {
  /** With `mark` taken as a decimal mark. */
  value: number;
  /** The `,` of `1,234` or the `.` of `1.234`: only the language tells whether it groups. */
  mark?: string;
  /** The words and symbols around the number, without signs, punctuation or spaces. */
  unit: string;
  /** It is negative only by a dash or brackets that may mean something else: `A-3`, `(3)`. */
  doubtful?: boolean;
}

const MAX_LENGTH = 64;
const ONE_NUMBER = /^(\D*?)((?:(?<!\p{L})[.,])?\d+(?:[.,٫٬'’ ]\d+)*)(\D*)$/u;
const WHOLE_NUMBER = /^\d*$|^[1-9]\d{0,2}(?:(\D)(?:\d{3}\1)*|,(?:\d\d,)+)\d{3}$/;
const EITHER_MARK = /^[1-9]\d{0,2}([.,])\d{3}$/;
/** A version number, or an arrow that may stand for a sign. */
const MISLEADING = /\bv(ersion)? ?\d|[←-⇿▲-▿]/i;

/** Reads a number as people write it. Returns nothing unless there is clearly just one. */
export function readNumber(raw: string): Reading | undefined {
  const text = tidy(raw);
  if (text.length > MAX_LENGTH || MISLEADING.test(text)) return;
  const [, before = '', digits, after = ''] =
    ONE_NUMBER.exec(text.replace(/(?!\d)\p{Nd}/gu, toLatinDigit)) ?? [];
  if (!digits) return;

  // The brackets of `Inbox (5)` stay in the unit, so that it compares only with another count.
  const isCount = /\p{L} ?\(\d+\)/u.test(text);
  const unit = (before + after).replace(isCount ? / /g : /[-−+()., ]/g, '');
  // `-5`, `$-5` and `Net: -$5`.
  const leading = /−|^-|(?<![\p{L}/])-(?! )|(?<![\p{LC}/])-$/u.test(before);
  // `5-` and `5 €-`, but not `5-star` or the round price `5,-`.
  const trailing = /^[-−] |^[^\p{L}.,]*[-−]$/u.test(after);
  // `CHF-5`, but also `A-5` and `Total - 5`.
  const dashed = /-(?!\p{L})/u.test(before);
  // An accountant's `(5)`.
  const bracketed = /\([^)+]*$/.test(before) && !isCount;

  const value = magnitudeOf(digits) * (leading || trailing || dashed || bracketed ? -1 : 1);
  if (isNaN(value) || (leading && trailing)) return;
  return {
    value,
    unit,
    mark: EITHER_MARK.exec(digits)?.[1],
    doubtful: !leading && !trailing && (dashed || (bracketed && (!!unit || !/\D/.test(digits)))),
  };
}

/** Drops invisible characters, such as direction marks, unless they keep two numbers apart. */
const tidy = (text: string) =>
  text
    .replace(/(?<=\p{Nd})\p{Cf}+(?=\p{Nd})/gu, '|')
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

function magnitudeOf(digits: string): number {
  // The last mark starts the fraction, unless it has been used before, to group.
  const [, whole = digits, , fraction = ''] = /^(.*?)([.,٫])(?<!\2.+)(\d+)$/.exec(digits) ?? [];
  return WHOLE_NUMBER.test(whole) ? Number(`${whole.replace(/\D/g, '')}.${fraction}`) : NaN;
}
