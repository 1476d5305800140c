import { throughout } from './tracks.js';

/** Keyframes for a shadow that fades in, beside any that the page has. */
export const shadow = (shape: string, color: string): Keyframe[] =>
  ['transparent', color].map((each, offset) => ({
    offset,
    boxShadow: `${shape} ${each}`,
    composite: 'add',
  }));

/** A shadow costs a text field its native look, which bares a heavy inset border. */
export const plainBorder = ({ borderTopStyle }: CSSStyleDeclaration) =>
  borderTopStyle === 'inset' ? throughout({ borderStyle: 'solid', borderColor: '#8888' }) : [];
