// Whether a change lies wholly in text that CSS hides. The old text is only a string, and may be from
// an earlier page. All that it keeps of its markup is where each element began and ended.

import { assignedTo } from '../../common/flat-tree.js';
import { isElement, isText } from '../../common/nodes.js';
import { isSimulated } from '../../common/simulated.js';
import { INVISIBLE_SEPARATOR, hasNoText, textOf, visiblePart } from '../../common/text.js';
import { boxOf } from '../../page/places.js';

/** A text node of the item as it is now; or, if it is empty, a hidden place where there may have been one. */
interface Piece {
  /** With no white space. */
  text: string;
  /** How many parts of the old text may have stood here. None, if it shows. */
  room: number;
}

export function isHiddenChange(item: Element, before: string, now: string): boolean {
  if ((!item.firstElementChild && !assignedTo(item).length) || isSimulated()) return false;
  // Beside nested rows, which are none of its text, only spaces part an item's text.
  const holdsRows = visiblePart(textOf(item)) !== visiblePart(now);
  const pieces = amongText(piecesIn(item, holdsRows ? Infinity : 1), now);
  if (!pieces.some(({ room }) => room)) return false;
  // All the text of an item that is hidden as a whole counts.
  if (!boxOf(item).checkVisibility({ visibilityProperty: true })) return false;

  const marked = (text: string) => (holdsRows ? text.replaceAll(' ', INVISIBLE_SEPARATOR) : text);
  const fits = () => fitsAroundHidden(marked(before), inRuns(pieces));
  const [oldParts, parts] = [partsOf(marked(before)), partsOf(marked(now))];
  if (oldParts.length !== parts.length) return fits();

  // With as many parts as before, each is compared with the one that stood in its place.
  const roomAt = pieces.flatMap(({ text, room }) => Array<number>(text.length).fill(room));
  const starts = edgesOf(parts).filter((_, i) => parts[i] !== oldParts[i]);
  const changedRooms = starts.map((start) => roomAt[start]);
  // But if one hidden note has emptied as another filled, what lies between has changed places.
  const mayHaveShifted = changedRooms.includes(1) && pieces.some(({ text }) => !text);
  return !changedRooms.includes(0) || (mayHaveShifted && fits());
}

const partsOf = (text: string, separator = INVISIBLE_SEPARATOR) =>
  text.split(separator).map(visiblePart).filter(Boolean);

/** Whether the old text is what shows now, with whole parts in the hidden places. */
function fitsAroundHidden(before: string, pieces: Piece[]) {
  const [old, oldParts] = [visiblePart(before), partsOf(before)];
  const edges = edgesOf(oldParts);
  const siblingEdges = edgesOf(partsOf(before, INVISIBLE_SEPARATOR.repeat(2)));
  const endsOf = ({ text, room }: Piece, start: number) => {
    if (!room) return old.startsWith(text, start) ? [start + text.length] : [];
    const edge = edges.indexOf(start);
    const end = edges[edge + room] ?? old.length;
    // A new text may also replace markup, such as `By <b>Ann</b>`, but not the element next to that.
    const last = oldParts.includes(text) ? end : siblingEdges.find((at) => at >= end)!;
    return edge < 0 ? [start] : edges.slice(edge, edges.indexOf(last) + 1);
  };
  // Every offset in the old text up to which the pieces so far can account for it.
  let offsets = [0];
  for (const piece of pieces) offsets = [...new Set(offsets.flatMap((at) => endsOf(piece, at)))];
  return offsets.includes(old.length);
}

/** Joins neighbours that both show or are both hidden, so that a long menu is one step of the search. */
function inRuns(pieces: Piece[]): Piece[] {
  const runs: Piece[] = [];
  for (const { text, room } of pieces) {
    const last = runs.at(-1);
    if (last && !last.room === !room)
      Object.assign(last, { text: last.text + text, room: last.room + room });
    else runs.push({ text, room });
  }
  return runs;
}

/** The offsets at which parts begin and end, once they are joined. */
function edgesOf(parts: string[]) {
  const edges = [0];
  for (const part of parts) edges.push(edges.at(-1)! + part.length);
  return edges;
}

/** Leaves out the pieces that the item's text was not read from, such as those of nested rows. */
function amongText(pieces: Piece[], text: string): Piece[] {
  let rest = visiblePart(text);
  return pieces.filter((piece) => {
    const isRead = rest.startsWith(piece.text);
    if (isRead) rest = rest.slice(piece.text.length);
    return isRead;
  });
}

function piecesIn(element: Element, roomPerText: number, isInHidden = false): Piece[] {
  const { display, visibility, contentVisibility } = getComputedStyle(element);
  const hidesAll = isInHidden || display === 'none' || contentVisibility === 'hidden';
  // A child of what is only invisible may be visible all the same.
  const room = hidesAll || visibility !== 'visible' ? roomPerText : 0;
  const assigned = assignedTo(element);
  const pieces = [...(assigned.length ? assigned : element.childNodes)].flatMap((child) => {
    if (isElement(child)) return hasNoText(child) ? [] : piecesIn(child, roomPerText, hidesAll);
    const text = isText(child) && visiblePart(child.data);
    return text ? [{ text, room }] : [];
  });
  // A hidden element that is now empty may have had any number of lines, and so may a hidden menu.
  if (room && !pieces.length) return [{ text: '', room: Infinity }];
  if (!room || !element.firstElementChild) return pieces;
  return pieces.map(({ text, room }) => ({ text, room: room && Infinity }));
}
