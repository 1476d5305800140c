import type { Trend } from '../common/trend.js';
import { compare, moveOf } from './move.js';
import { isPlainNumber, readText, readTrigger, type Reading } from './reading.js';
import { isBracketed } from './signs.js';

export const directionOfText = (before: string, after: string, lang: string) =>
  directionOf(readText(before), readText(after), lang);

export function directionOfTrigger(
  before: unknown,
  after: unknown,
  lang: string,
): Trend | undefined {
  if (typeof before !== 'string' || typeof after !== 'string') return;
  if (isPlainNumber(before) && isPlainNumber(after)) return compare(Number(before), Number(after));
  return directionOf(readTrigger(before), readTrigger(after), lang);
}

/** The way that every changed number moved. In any doubt there is none: a wrong colour misleads. */
function directionOf(before: Reading[], after: Reading[], lang: string): Trend | undefined {
  if (before.length !== after.length) return;
  const changed = [...before.keys()].filter((i) => !isSame(own(before, i), own(after, i)));
  if (before.length > 1 && [before, after].some((all) => isDoubtful(all, changed))) return;

  const moves = new Set(changed.map((i) => moveOf(own(before, i), own(after, i), lang)));
  moves.delete('level');
  const [move] = moves;
  if (moves.size === 1 && (move === 'up' || move === 'down')) return move;
}

/** Wording between two numbers is judged once, with the number that it follows. */
const own = (all: Reading[], i: number): Reading => (i ? { ...all[i]!, before: '' } : all[0]!);

const isSame = (a: Reading, b: Reading) =>
  a.digits === b.digits && a.sign === b.sign && a.before === b.before && a.after === b.after;

const isDoubtful = (all: Reading[], changed: number[]) =>
  Object.values(DOUBTS).some((doubt) =>
    doubt(
      all,
      changed.map((i) => all[i]!),
    ),
  );

const isYear = ({ digits }: Reading) => /^(19|20)\d\d$/.test(digits);
const isAside = (reading: Reading) => isBracketed(reading) && reading.sign === 'plus';
const OUT_OF = /(\/| (of|von|sur|de|di|su|van|av|af|z|\u0438\u0437) ) ?\p{Sc}?$/iu;

/** Reasons why several numbers have no direction, although those that changed moved one way. */
const DOUBTS: Record<string, (all: Reading[], changed: Reading[]) => boolean> = {
  // `5 - 10`
  strayDash: (all) => all.some(({ sign }) => sign === 'unreadable'),
  // `1/2` to `1/3`
  denominator: (all, changed) =>
    changed.some((each) => each !== all[0] && OUT_OF.test(each.before)),
  // `May 5, 2024`
  date: (all, changed) =>
    all.some(isYear) && changed.some((each) => isYear(each) || /^\d\d?$/.test(each.digits)),
  // `05/12`
  paddedField: (all) => all.some(({ digits }) => /^0\d$/.test(digits)),
  // `(3%)` may be an aside or a loss, so it can only follow a plain number's lead.
  onlyAsides: (_all, changed) => changed.slice(0, 1).some(isAside),
  // The minus of `-1h 30m` belongs to both parts.
  sharedMinus: (all, changed) =>
    all[0]!.sign === 'minus' &&
    changed.some((each) => each.sign === 'plus' && each !== all[0] && !each.before.endsWith('+')),
};
