import { assignedTo } from './flat-tree.js';
import { isElement, isText } from './nodes.js';
import { isSwitchedOff } from './switch.js';

/** Keeps `<del>10</del><ins>8</ins>` from reading as 108. */
export const INVISIBLE_SEPARATOR = '\u2063';

const CODE = ['script', 'style'];

/** Whether nothing in an element counts as text of the one around it. */
export const hasNoText = (element: Element) =>
  CODE.includes(element.localName) || isSwitchedOff(element);

/** The text of a node and of what its slots show, without scripts, style sheets and what is switched off. */
export function textOf(node: Node, onSlot?: (slot: Node, assigned: Node[]) => void): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || CODE.includes(node.localName)) return '';
  const isSlot = node.localName === 'slot';
  // Most cells hold only text, and walking them would make an object for each node.
  if (!isSlot && !node.firstElementChild) return node.textContent;
  const assigned = assignedTo(node);
  if (isSlot) onSlot?.(node, assigned);
  let text = '';
  for (const child of assigned.length ? assigned : node.childNodes) {
    const inner = isElement(child) && hasNoText(child) ? '' : textOf(child, onSlot);
    text += inner && !isText(child) ? INVISIBLE_SEPARATOR + inner + INVISIBLE_SEPARATOR : inner;
  }
  return text;
}

/** A text without our separators, and with its white space collapsed. */
export const asShown = (text: string) =>
  text.replaceAll(INVISIBLE_SEPARATOR, '').replace(/\s+/g, ' ').trim();

export const visiblePart = (text: string) => text.replace(/[\s\p{Cf}]/gu, '');

/** Whether two texts are both known, and differ in what shows. */
export const isOtherText = (before: string | undefined, now: string | undefined) =>
  before !== undefined && now !== undefined && visiblePart(before) !== visiblePart(now);

export const isDashes = (text: string) => /^[\p{Pd}\u2212\u2026\u22ef. ]{1,20}$/u.test(text);

/** The text to compare from now on. Dashes in place of a number mean "loading", so the number stays. */
export const textAfter = (before: string | undefined, now: string | undefined) =>
  now === undefined || (isDashes(visiblePart(now)) && /\p{Nd}/u.test(before ?? '')) ? before : now;
