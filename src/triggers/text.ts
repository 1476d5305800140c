/** Keeps `<del>10</del><ins>8</ins>` from reading as 108. */
const INVISIBLE_SEPARATOR = '\u2063';

/** The text of an element's content, without that of scripts and style sheets. */
export function textOf(element: Node): string {
  let text = '';
  for (let node = element.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    else if (node.firstChild && !/^(script|style)$/i.test(node.nodeName)) {
      text += INVISIBLE_SEPARATOR + textOf(node) + INVISIBLE_SEPARATOR;
    }
  }
  return text;
}

export const differs = (before: string, after: string) =>
  visiblePart(before) !== visiblePart(after);

export const visiblePart = (text: string) => text.replace(/[\s\u2063]/g, '');
