export const hasNoBox = (element: Element) => getComputedStyle(element).display === 'contents';

export const isOutOfFlow = ({ position }: CSSStyleDeclaration) =>
  position === 'absolute' || position === 'fixed';
