import type { Styles } from './effects.js';
import type { Surface } from '../inspect/surface.js';

/** Room for a surface to grow during the play. */
const SHADOW_MARGIN_PX = 500;

export const throughout = (styles: Styles): Keyframe[] =>
  [0, 1].map((offset) => ({ offset, ...styles }));

/** Ways to fade a colour in over a surface's background and under its text. */
export const OVERLAYS = {
  /** Added to the surface's own shadows. */
  shadow({ element, style }: Surface, color: string): Keyframe[] {
    // A spread would be simpler, but WebKit drops a shadow that reaches too far beyond its box.
    const shape = `inset ${element.getBoundingClientRect().width + SHADOW_MARGIN_PX}px 0`;
    // A shadow costs a text field its native look, which bares a heavy inset border.
    const isField = style.borderTopStyle === 'inset';
    return [
      { offset: 0, boxShadow: `${shape} transparent`, composite: 'add' },
      { offset: 1, boxShadow: `${shape} ${color}`, composite: 'add' },
      ...(isField ? throughout({ borderStyle: 'solid', borderColor: '#8888' }) : []),
    ];
  },

  /** No browser fades a gradient, but a very tall one that slides past looks the same. */
  gradient: (_surface: Surface, color: string): Keyframe[] => [
    ...throughout({
      backgroundImage: `linear-gradient(transparent 1%, ${color} 50%)`,
      backgroundSize: '100% 10000%',
      backgroundRepeat: 'no-repeat',
    }),
    { offset: 0, backgroundPosition: '0 0%' },
    { offset: 1, backgroundPosition: '0 51%' },
  ],
};
