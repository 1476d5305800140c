import { compare, isPlainNumber, type Trend } from '../common/trend.js';
import { isDoubtful } from './doubts.js';
import { withoutLabels } from './labels.js';
import { moveOf } from './move.js';
import { readText, readTrigger, type Reading } from './reading.js';

/** Most cells of a live table are this, which reads the same in every language. */
const BARE_AMOUNT = /^[1-9]\d{0,11}(\.\d\d?)?$/;

export function directionOfText(before: string, after: string, lang: string) {
  if (BARE_AMOUNT.test(before) && BARE_AMOUNT.test(after))
    return compare(Number(before), Number(after));
  const directionIn = ([a, b]: string[]) => directionOf(readText(a!), readText(b!), lang);
  return directionIn([before, after]) ?? directionIn(withoutLabels(before, after));
}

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
  const hasDoubt = (all: Reading[]) =>
    isDoubtful(
      all,
      all.filter((_, i) => changed.includes(i)),
    );
  if (before.length > 1 && [before, after].some(hasDoubt)) return;

  const moves = new Set(changed.map((i) => moveOf(own(before, i), own(after, i), lang)));
  moves.delete('level');
  const [move] = moves;
  if (moves.size === 1 && (move === 'up' || move === 'down')) return move;
}

/** Wording between two numbers is judged once, with the number that it follows. */
const own = (all: Reading[], i: number): Reading => (i ? { ...all[i]!, before: '' } : all[0]!);

const isSame = (a: Reading, b: Reading) =>
  a.digits === b.digits && a.sign === b.sign && a.before === b.before && a.after === b.after;
