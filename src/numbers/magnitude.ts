/** What a run of digits and marks amounts to. */
export interface Magnitude {
  /** With `mark` taken as a decimal mark. NaN for what is no number: `1.2.9`, `12:59`. */
  size: number;
  /** The `,` of `1,234` or the `.` of `1.234`: only the language tells whether it groups. */
  mark?: string;
  /** The marks that surely group it, and that surely start its fraction. */
  groupMark?: string;
  decimalMark?: string;
}

const DECIMAL_MARKS = '.,\u066b';

export function magnitudeOf(digits: string): Magnitude {
  const groups = digits.split(/\D/);
  const marks = [...digits.replace(/\d/g, '')];
  const last = marks.at(-1);
  // The last mark starts the fraction, unless it has been used before, to group.
  const hasFraction =
    !!last && DECIMAL_MARKS.includes(last) && marks.indexOf(last) === marks.length - 1;
  const isEither = hasFraction && last !== '\u066b' && isGrouped(groups, marks);
  const fraction = hasFraction ? groups.pop() : '';
  if (hasFraction) marks.pop();
  const isWhole = !marks.length || isGrouped(groups, marks);
  return {
    size: isWhole ? Number(`${groups.join('')}.${fraction}`) : NaN,
    mark: isEither ? last : undefined,
    groupMark: marks[0],
    decimalMark: hasFraction && !isEither ? last : undefined,
  };
}

/** In threes, as `1,234,567`, or in the Indian way, as `12,34,567`. */
function isGrouped([first, ...rest]: string[], marks: string[]): boolean {
  const lengths = rest.map(({ length }) => length).join('');
  return (
    /^[1-9]\d{0,2}$/.test(first!) &&
    new Set(marks).size === 1 &&
    !/[:a-z-]/i.test(marks[0]!) &&
    (/^3+$/.test(lengths) || (marks[0] === ',' && /^2+3$/.test(lengths)))
  );
}
