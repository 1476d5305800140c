import type { Reading } from './reading.js';
import { isBracketed, isCount } from './signs.js';

const isYear = ({ digits }: Reading) => /^(19|20)\d\d$/.test(digits);
const isAside = (reading: Reading) => isBracketed(reading) && reading.sign === 'plus';
const isBareCount = ({ before, digits, after }: Reading) =>
  /^\(\d+\)$/.test(before.slice(-1) + digits + after[0]);
/** A slash, or the word for "of" in the commoner languages. */
export const OUT_OF = /(\/| (of|von|sur|de|di|su|van|av|af|z|\u0438\u0437) ) ?\p{Sc}?$/iu;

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
  onlyAsides: (_all, changed) => changed.every((each) => isAside(each) && !isCount(each)),
  // `($5) +2%`, whereas `(3) $42` opens with a count.
  leadingLoss: (_all, [first]) => !!first && isAside(first) && !isBareCount(first),
  // The minus of `-1h 30m` belongs to both parts.
  sharedMinus: (all, changed) =>
    all[0]!.sign === 'minus' &&
    changed.some((each) => each.sign === 'plus' && each !== all[0] && !each.before.endsWith('+')),
};

export const isDoubtful = (all: Reading[], changed: Reading[]) =>
  Object.values(DOUBTS).some((doubt) => doubt(all, changed));
