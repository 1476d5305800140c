import { PSEUDO_ELEMENTS, hasContent } from '../../common/content.js';
import { childrenOf } from '../../common/flat-tree.js';
import { isElement, isWord, matches } from '../../common/nodes.js';
import type { Locator } from '../../common/locator.js';
import type { Subject } from '../play.js';
import {
  MAX_NODES,
  boxesOf,
  flowsAsText,
  isBare,
  isPicture,
  isRow,
  standsInLine,
} from './boxes.js';
import { rgbaOf } from '../../common/color.js';
import { isColorful } from './colors.js';
import { partOf, type Part } from './part.js';
import { areaOf, isBoxless, surfaceOf, type Surface } from './surface.js';
import { isInWebKitSvg } from './svg-shape.js';

const FIELDS = 'input,select,textarea';
const MAX_ICON_PX = 64;
/** Icon fonts keep their drawings in Unicode's private use area. */
const ICON_GLYPH = /^"[\ue000-\uf8ff]"/;

/** For each box, the outermost parts in it. Wrappers that only hold them are left out. */
export function partsIn(boxes: Element[], host?: Element): Part[][] {
  let nodesLeft = MAX_NODES;

  function visit(element: Element): Part[] {
    const surface = surfaceOf(element);
    if (element === host && isBare(host)) return [partOf(surface, true)];
    if (isUnseen(surface)) return [];
    if (isSmallSvg(element)) return [partOf(surface, false, 'icon')];
    if (isInWebKitSvg(element) && matches(element, 'g,a'))
      return [...element.children].slice(0, MAX_NODES).flatMap(visit);
    if (isPicture(element) || mayBeClosed(surface)) return [partOf(surface, false, 'sealed')];
    if (matches(element, FIELDS)) return [partOf(surface, true)];

    const nodes = childrenOf(element);
    // Markup has white space between its elements.
    if (nodes.length > 2 * MAX_NODES) nodesLeft = -1;
    const children = nodesLeft < 0 ? [] : [...nodes].filter(isElement);
    nodesLeft -= children.length;
    if (nodesLeft < 0) return [];

    const pseudos = pseudoPartsOf(element);
    const childParts = children.flatMap(visit);
    const hasWords = [...nodes].some(isWord);
    if (!hasWords && !childParts.length && ICON_GLYPH.test(pseudos[0]?.style.content ?? '')) {
      return [partOf(surface, false, 'icon')];
    }
    const inside = [...pseudos, ...childParts];
    const part = partOf(surface, hasWords);
    return isVisibleItself(part, inside, hasWords) ? gather(part, inside) : inside;
  }

  const found = boxes.map(visit);
  const isTooMuch = nodesLeft < 0;
  return found.map((parts, i) =>
    parts.length && !isTooMuch
      ? parts
      : [partOf(surfaceOf(boxes[i]!), false, isTooMuch ? 'sealed' : 'clear')],
  );
}

/** What `::before` and `::after` draw. */
export const pseudoPartsOf = (element: Element): Part[] =>
  PSEUDO_ELEMENTS.flatMap((name) => {
    const surface = surfaceOf(element, name);
    if (!hasContent(surface.style) || isUnseen(surface)) return [];
    const part = partOf(surface, surface.style.content !== '""');
    return part.textColors.length || part.kind !== 'clear' ? part : [];
  });

/** Returns a part with those that lie on it as its own, and then the others. */
function gather(part: Part, inside: Part[]): Part[] {
  // An inline background lies behind its lines, and not behind any block or float.
  const isOnIt = ({ style }: Part) => !isInline(part) || standsInLine(style.display);
  const covers: Part[] = [];
  const textColors = [...part.textColors];
  for (const each of inside.filter(isOnIt)) {
    if (each.kind === 'clear') textColors.push(...each.textColors);
    else if (each.kind !== 'icon') covers.push(each);
    covers.push(...each.covers);
  }
  return [{ ...part, covers, textColors }, ...inside.filter((each) => !isOnIt(each))];
}

const isInline = ({ style }: Surface) => flowsAsText(style.display);

/** Components keep ripples, hover layers and text for screen readers at hand, out of the flow. */
const isUnseen = ({ style }: Surface) =>
  style.display === 'none' ||
  (style.position === 'absolute' && (Number(style.opacity) < 0.5 || style.width === '1px'));

function isSmallSvg(element: Element): boolean {
  if (element.localName !== 'svg') return false;
  const { width, height } = element.getBoundingClientRect();
  return width <= MAX_ICON_PX && Math.abs(width - height) <= width / 3;
}

const hasOwnShape = ({ kind, background, style }: Part) =>
  kind !== 'clear' ||
  background.rgba[3] > 0 ||
  (style.borderLeftWidth !== '0px' && rgbaOf(style.borderLeftColor)[3] > 0);

/** A wrapper is a part only if it holds text that has nothing else behind it. */
function isVisibleItself(part: Part, inside: Part[], hasWords: boolean): boolean {
  const { element, style } = part;
  if (isRow(style.display)) return part.kind === 'solid';
  if (hasWords || inside.some(isBoxless) || style.display === 'table-cell') return true;
  if (isBoxless(part)) return false;
  // A button that holds only an icon is that icon, unless it is round or coloured itself.
  if (inside.length === 1 && inside[0]!.kind === 'icon' && matches(element, 'button,a')) {
    const isRound = parseFloat(style.borderRadius) > element.clientHeight / 2 - 1;
    return isRound || (part.kind === 'solid' && isColorful(part.background.look));
  }
  const loose = inside.filter((each) => each.kind === 'clear' && !hasOwnShape(each));
  if (isInline(part)) return hasOwnShape(part) || loose.some(isInline);
  // A block whose children all float has no height.
  return (hasOwnShape(part) || loose.length > 0) && element.clientHeight > 0;
}

/** A closed shadow root cannot be told from none, but children that fill their parent rule it out. */
function mayBeClosed(surface: Surface): boolean {
  const { element } = surface;
  const isComponent = element.localName.includes('-') && matches(element, ':defined');
  const isOurs = 'retrigger' in element;
  if (!isComponent || element.shadowRoot || isOurs) return false;
  if (element.childElementCount > MAX_NODES) return false;
  return areaOf([...element.children].map((child) => surfaceOf(child))) < areaOf([surface]) / 2;
}

/** The elements whose coming into view means that a play would be seen. */
export const visiblePartsOf = (subject: Subject, target?: Locator): Element[] =>
  partsIn(boxesOf(subject, target), subject.host)
    .flat()
    .map(({ element }) => element);
