import { effectOf } from './animation.js';

const CSS_NAMES = { color: 'color', backgroundColor: 'background-color' };

/** The colour that a transition on an element is heading for, if one is under way. */
export function headingOf(
  element: Element,
  style: CSSStyleDeclaration,
  property: keyof typeof CSS_NAMES,
): string | undefined {
  if (style.transitionDuration === '0s') return;
  const transition = Element.prototype.getAnimations
    .call(element)
    .find((each) => (each as CSSTransition).transitionProperty === CSS_NAMES[property]);
  return transition && (effectOf(transition).getKeyframes().at(-1)![property] as string);
}
