import { assignedTo, isText } from '../../common/dom.js';

/** Keeps `<del>10</del><ins>8</ins>` from reading as 108. */
const INVISIBLE_SEPARATOR = '\u2063';

/** The text of a node's content and of what its slots show, without scripts and style sheets. */
export function textOf(parent: Node, onSlot: (slot: Node, assigned: Node[]) => void): string {
  const assigned = assignedTo(parent);
  if (parent.nodeName === 'SLOT') onSlot(parent, assigned);
  let text = '';
  for (const node of assigned.length ? assigned : parent.childNodes) {
    if (isText(node)) text += node.data;
    else if (!/^(script|style)$/i.test(node.nodeName)) {
      const inner = textOf(node, onSlot);
      if (inner) text += INVISIBLE_SEPARATOR + inner + INVISIBLE_SEPARATOR;
    }
  }
  return text;
}

export const visiblePart = (text: string) => text.replace(/[\s\u2063]/g, '');
