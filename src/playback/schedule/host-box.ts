import { isElement, parentOf } from '../../common/dom.js';
import type { Stop } from '../../common/share.js';
import { isRunOfText, isTextLevel } from '../inspect/boxes.js';
import { isSameLayout, layoutAround, neighbourOf, type Side } from '../inspect/layout.js';
import type { Play } from '../play.js';
import { needsBox } from '../paint/peak.js';
import { write, type Steps } from '../inspect/steps.js';

/**
 * Gives the host a box if the play needs one, and returns the boxes to animate then.
 * `style` applies rules to the host until the play ends, or until they are taken back.
 */
export function* withHostBox(
  host: Element,
  boxes: Element[],
  play: Play,
  style: (rules: string) => Stop,
): Steps<Element[]> {
  if (needsBox(play.settings) && !play.reducesMotion && isRunOfText(boxes)) {
    if (!isTextLevel(host)) return [host];
    // Lines may break differently around a box. Only trying tells whether anything moves.
    const before = layoutAround(host);
    const rules = rulesFor(host);
    const undo = yield* write(() => style(rules));
    if (isSameLayout(before, layoutAround(host))) return [host];
    yield* write(undo);
  }
  if (boxes[0] === host && getComputedStyle(host).display === 'contents') {
    yield* write(() => style('&{display:inline!important}'));
  }
  return boxes;
}

/** What makes text a box that takes the same room and looks the same. */
function rulesFor(host: Element): string {
  const style = getComputedStyle(host);
  // In a line, only a box's padding and border would add to the height.
  const inset = (side: string) =>
    `calc(-${style.getPropertyValue(`padding-block-${side}`)} - ${style.getPropertyValue(`border-block-${side}-width`)})`;
  // A box drops the spaces at its edges, unless something invisible stands outside them.
  const keepSpace = (pseudo: string) => `&::${pseudo}{content:"\\200b"/""}`;
  return (
    `&{display:inline-block!important;margin-block:${inset('start')} ${inset('end')}!important;` +
    `text-indent:0;${decorationOver(host)}}` +
    (abuts(host, 'previousSibling', -1) ? keepSpace('before') : '') +
    (abuts(host, 'nextSibling', 0) ? keepSpace('after') : '')
  );
}

/** An ancestor's underline runs through its text, but through no box in it. */
function decorationOver(element: Element | undefined): string {
  if (!element) return '';
  const style = getComputedStyle(element);
  if (style.textDecorationLine === 'none') {
    return style.display.startsWith('inline-') ? '' : decorationOver(parentOf(element));
  }
  return ['line', 'style', 'color', 'thickness']
    .map((part) => `text-decoration-${part}:${style.getPropertyValue(`text-decoration-${part}`)}`)
    .join(';');
}

/** Whether a neighbour shares the host's line with no space of its own in between. */
function abuts(host: Element, side: Side, edge: number): boolean {
  const neighbour = neighbourOf(host, side, (node) => isElement(node) || !!node.nodeValue);
  if (!neighbour || /\s/.test(neighbour.textContent!.at(edge) ?? '')) return false;
  return (
    !isElement(neighbour) ||
    (neighbour.localName !== 'br' && getComputedStyle(neighbour).display.startsWith('inline'))
  );
}
