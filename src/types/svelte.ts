import type { HTMLAttributes } from 'svelte/elements';
import type { BlinkOn, FlashOn, PlayEndEvent, PlayStartEvent } from '../elements.js';
import type { PlayProps } from './props.js';

interface Props<Host extends EventTarget> extends PlayProps, HTMLAttributes<Host> {
  'onplay-start'?: (event: PlayStartEvent) => void;
  'onplay-end'?: (event: PlayEndEvent) => void;
}

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    'flash-on': Props<FlashOn>;
    'blink-on': Props<BlinkOn>;
  }
}
