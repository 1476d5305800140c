// Whether a change lies wholly in text that CSS hides. The old text is only a string, and may be from
// an earlier page. So the test is whether it fits what shows now, with anything in the hidden places.

import { assignedTo } from '../../common/flat-tree.js';
import { boxOf } from '../../common/geometry.js';
import { isElement, isText } from '../../common/nodes.js';
import { isSimulated } from '../../common/simulated.js';
import { INVISIBLE_SEPARATOR, hasNoText, textOf, visiblePart } from '../../common/text.js';

/** A text node; or, if it is empty, a hidden place where there may have been one. */
interface Piece {
  /** With no white space. */
  text: string;
  isHidden: boolean;
}

export function isHiddenChange(item: Element, before: string, now: string): boolean {
  if ((!item.firstElementChild && !assignedTo(item).length) || isSimulated()) return false;
  const pieces = piecesOf(now, item);
  const hidden = pieces.filter(({ isHidden }) => isHidden);
  // All the text of an item that is hidden as a whole counts.
  if (!hidden.length || !boxOf(item).checkVisibility({ visibilityProperty: true })) return false;

  // Beside nested rows, which are none of its text, only a space parts an item's pieces.
  const holdsRows = visiblePart(textOf(item)) !== visiblePart(now);
  const separated = holdsRows ? before.replaceAll(' ', INVISIBLE_SEPARATOR) : before;
  const old = new OldText(separated.split(INVISIBLE_SEPARATOR).map(visiblePart));
  const runs = shownRunsOf(pieces);
  // If all the hidden text is still there, then what has gone was shown beside it.
  const all = runs.flatMap((run, i) => [run, hidden[i]?.text ?? '']);
  const isHiddenTextKept = hidden.every(({ text }) => text) && old.fits(['', ...all]);
  return !isHiddenTextKept && old.fits(runs);
}

/** The pieces in an item that its text was read from. */
function piecesOf(text: string, item: Element): Piece[] {
  let rest = visiblePart(text);
  return piecesIn(item).filter((piece) => {
    const isRead = rest.startsWith(piece.text);
    if (isRead) rest = rest.slice(piece.text.length);
    return isRead;
  });
}

function piecesIn(element: Element, isInHidden = false): Piece[] {
  const { display, visibility, contentVisibility } = getComputedStyle(element);
  const hidesAll = isInHidden || display === 'none' || contentVisibility === 'hidden';
  // A child of what is only invisible may be visible all the same.
  const isHidden = hidesAll || visibility !== 'visible';
  const assigned = assignedTo(element);
  const pieces = [...(assigned.length ? assigned : element.childNodes)].flatMap(
    (child): Piece[] => {
      if (isElement(child)) return hasNoText(child) ? [] : piecesIn(child, hidesAll);
      const text = isText(child) && visiblePart(child.data);
      return text ? [{ text, isHidden }] : [];
    },
  );
  const mayHaveLostText = isHidden && (!pieces.length || !!element.firstElementChild);
  return mayHaveLostText ? [...pieces, { text: '', isHidden }] : pieces;
}

/** The texts that show before, between and after the hidden pieces. */
function shownRunsOf(pieces: Piece[]): string[] {
  const runs = [''];
  for (const { text, isHidden } of pieces) {
    if (isHidden) runs.push('');
    else runs[runs.length - 1] += text;
  }
  return runs;
}

/** A text, and where its elements began and ended. Only whole ones match, so that 4 is not found in 42. */
class OldText {
  #text = '';
  #edges = [0];

  constructor(parts: string[]) {
    for (const part of parts) {
      this.#text += part;
      this.#edges.push(this.#text.length);
    }
  }

  /** Whether it begins with the first run, ends with the last, and has the others between, in order. */
  fits([first = '', ...others]: string[]) {
    const last = others.pop() ?? '';
    const lastStart = this.#text.length - last.length;
    let offset = first.length;
    for (const run of others) {
      const start = this.#edges.find((edge) => edge >= offset && this.#hasAt(run, edge));
      if (start === undefined) return false;
      offset = start + run.length;
    }
    return offset <= lastStart && this.#hasAt(first, 0) && this.#hasAt(last, lastStart);
  }

  #hasAt(run: string, start: number) {
    return (
      this.#text.startsWith(run, start) &&
      this.#edges.includes(start) &&
      this.#edges.includes(start + run.length)
    );
  }
}
