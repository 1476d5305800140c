import { hasNoBox } from '../../common/geometry.js';
import { isElement } from '../../common/nodes.js';
import { lineageOf, parentOf } from '../../common/flat-tree.js';
import { whenAttributesChange } from '../../page/page-changes.js';
import type { Stop } from '../../common/share.js';
import { isRunOfText, isTextLevel } from '../inspect/boxes.js';
import {
  isSameLayout,
  layoutAround,
  neighbourOf,
  reachesEllipsis,
  type Side,
} from '../inspect/layout.js';
import { write, type Steps } from '../inspect/steps.js';
import { needsBox } from '../paint/peak.js';
import type { Play, Subject } from '../play.js';
import { styleHost } from './host-style.js';

/**
 * Gives the host a box if the play needs one, and returns the boxes to animate then.
 * What takes the box away again is added to `stops`.
 */
export function* withHostBox(
  subject: Subject,
  boxes: Element[],
  { settings, reducesMotion }: Play,
  onRestyle: () => void,
  stops: Stop[],
): Steps<Element[]> {
  const { host } = subject;
  if (subject.item || settings.target) return boxes;

  function* setDisplay(display: string, rules = ''): Steps<Stop> {
    // Our rules are the weakest there are, so that the page's `display` wins. Only `contents`,
    // which the page has set, needs force. A change that may undo it takes the rules away.
    const force = hasNoBox(host) ? '!important' : '';
    const undo = yield* write(() => styleHost(subject, `&{display:${display}${force}}${rules}`));
    stops.push(undo, ...lineageOf(host).map((each) => whenAttributesChange(each, onRestyle)));
    return undo;
  }

  if (needsBox(settings) && !reducesMotion && isRunOfText(boxes)) {
    if (!isTextLevel(host)) return [host];
    if (!reachesEllipsis(host)) {
      // Lines may break differently around a box. Only trying tells whether anything moves.
      const before = layoutAround(host);
      const undo = yield* setDisplay('inline-block', rulesFor(host));
      if (isSameLayout(before, layoutAround(host))) return [host];
      yield* write(undo);
    }
  }
  if (boxes[0] === host && hasNoBox(host)) yield* setDisplay('inline');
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
    `&{margin-block:${inset('start')} ${inset('end')}!important;` +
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
