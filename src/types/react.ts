import type { HTMLAttributes, RefAttributes } from 'react';
import type { BlinkOn, FlashOn, PlayEndEvent, PlayStartEvent } from '../elements.js';
import type { PlayProps } from './props.js';

interface Props<Host> extends PlayProps, HTMLAttributes<Host>, RefAttributes<Host> {
  /** React 18 passes `className` on under that name. */
  class?: string;
  'onplay-start'?: (event: PlayStartEvent) => void;
  'onplay-end'?: (event: PlayEndEvent) => void;
}

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- where React looks up tags
  namespace JSX {
    interface IntrinsicElements {
      'flash-on': Props<FlashOn>;
      'blink-on': Props<BlinkOn>;
    }
  }
}
