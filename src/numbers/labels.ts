import { OUT_OF } from './doubts.js';

/** At the edges of inner elements, and after a word such as `Q3`. */
const BREAKS = /\u2063+|(?<=\p{L}\d+:?\s)/u;

/** Words with a number among them, and nothing that would bind them to a value beside them. */
const isLabel = (piece: string) =>
  /\p{L}/u.test(piece) &&
  /\d/.test(piece) &&
  !/[\p{Pd}\u2212(]\s*$|^\s*[\p{Pd}\u2212]|\d[.,]\s*$/u.test(piece) &&
  !OUT_OF.test(`${piece.trimEnd()} `);

/** Two texts, with a plain word for each label that is the same in both: `Orders Q3`. */
export function withoutLabels(before: string, after: string): string[] {
  const [a, b] = [before.split(BREAKS), after.split(BREAKS)];
  return [a, b].map((pieces) =>
    pieces.map((piece, i) => (a[i] === b[i] && isLabel(piece) ? ' label ' : piece)).join('\u2063'),
  );
}
