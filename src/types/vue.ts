import type { HTMLAttributes, PublicProps } from 'vue';
import type { BlinkOn, FlashOn, PlayEndEvent, PlayStartEvent } from '../elements.js';
import type { PlayProps } from './props.js';

interface Listeners {
  onPlayStart?: (event: PlayStartEvent) => void;
  onPlayEnd?: (event: PlayEndEvent) => void;
}

/** Vue's template checker reads a custom element as a component with `$props`. */
type Component<Host> = new () => Host & {
  $props: PlayProps & Listeners & HTMLAttributes & PublicProps;
};

declare module 'vue' {
  interface GlobalComponents {
    'flash-on': Component<FlashOn>;
    'blink-on': Component<BlinkOn>;
  }
}
