import type { Styles } from '../../common/looks.js';

const TOLERANCE = 1e-4;

/** Whether an element is in an SVG, where it would turn and grow around the drawing's corner. */
export const isCornerBound = (element: Element, style: CSSStyleDeclaration) =>
  !!(element as SVGElement).ownerSVGElement && style.transformOrigin.startsWith('0px 0px');

/** Styles that put a shape's origin at its centre. None if that would upset its own transform. */
export function centringOf(element: Element): Styles | undefined {
  const [outer, inner] = [element.parentNode, element].map((node) =>
    (node as Partial<SVGGraphicsElement>).getScreenCTM?.(),
  );
  if (!outer || !inner) return;
  const { a, b, c, d, e: x, f: y } = outer.inverse().multiply(inner);
  if (Math.hypot(a - 1, b, c, d - 1) > TOLERANCE) return;
  return { transformBox: 'fill-box', transformOrigin: `calc(50% + ${x}px) calc(50% + ${y}px)` };
}

/**
 * Inside an SVG, WebKit draws no CSS filter, and no outline on a group. It computes both as usual,
 * so only the browser's name gives that away.
 */
export const isInWebKitSvg = (element: Element) =>
  !!(element as SVGElement).ownerSVGElement && navigator.vendor.startsWith('Apple');
