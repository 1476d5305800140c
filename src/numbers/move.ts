import { compare, type Trend } from '../common/trend.js';
import { factorsOfMark, isCurrency, isSameWording, unitIn } from './language.js';
import type { Reading } from './reading.js';
import { scalesFor, splitsOf } from './scales.js';
import { isCount } from './signs.js';

export type Move = Trend | 'level' | 'unclear';

/** Digits beyond these are the noise of multiplying. */
const PRECISION = 15;

/** How one number moved. It is `unclear` unless every way of reading the two agrees. */
export function moveOf(a: Reading, b: Reading, lang: string): Move {
  if (isNaN(a.size + b.size) || hasUnclearSign(a, b, lang)) return 'unclear';
  // A mark on both sides scales both alike, whatever it means.
  const amountsOf = ({ size, sign, mark }: Reading, factor: number, other: Reading) =>
    (mark && a.mark !== b.mark
      ? [...factorsOfMark(mark, lang), ...factorsShownBy(other, mark)]
      : [1]
    ).map((markFactor) => (sign === 'plus' ? 1 : -1) * times(size, factor * markFactor));
  const moves = new Set<Move>();
  for (const [factorA, factorB] of factorsOf(a, b, lang)) {
    for (const from of amountsOf(a, factorA, b)) {
      for (const to of amountsOf(b, factorB, a)) moves.add(compare(from, to) ?? 'level');
    }
  }
  return moves.size === 1 ? [...moves][0]! : 'unclear';
}

/** What a mark means, going by another number's own. A page need not write as its `lang` does. */
function factorsShownBy({ groupMark, decimalMark }: Reading, mark: string): number[] {
  if (groupMark) return [groupMark === mark ? 1000 : 1];
  return decimalMark ? [decimalMark === mark ? 1 : 1000] : [];
}

const times = (size: number, factor: number) =>
  factor === 1 ? size : Number((size * factor).toPrecision(PRECISION));

function hasUnclearSign(a: Reading, b: Reading, lang: string): boolean {
  if (a.sign === 'unreadable' || b.sign === 'unreadable' || isCount(a) !== isCount(b)) return true;
  // A sign that only one side has is a sign. One that both have may be mere punctuation.
  return (
    a.sign === 'doubtful' && b.sign === 'doubtful' && !isCurrency(unitIn(a.before + a.after), lang)
  );
}

/** What the two have to be multiplied by, for each meaning that their wording may have. */
function factorsOf(a: Reading, b: Reading, lang: string): [number, number][] {
  if (a.after === b.after) return isSameWording(a.before, b.before, lang) ? [[1, 1]] : [];
  const isMoney = /\p{Sc}/u.test(a.before);
  // `1.2B` and `5B` are billions.
  const mayBeBytes = ![a, b].some(
    ({ after, size }) => after === 'B' && (size % 1 || (size && size < 10)),
  );
  return scalesFor(lang, isMoney, mayBeBytes).flatMap((scale) =>
    splitsOf(a.after.trim(), scale).flatMap((from) =>
      splitsOf(b.after.trim(), scale)
        .filter((to) => isSameWording(a.before + from.rest, b.before + to.rest, lang))
        .map((to): [number, number] => [from.factor, to.factor]),
    ),
  );
}
