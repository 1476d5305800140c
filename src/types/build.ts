/** What the templates of any framework need to know of a build. */
export interface Build {
  elements: { 'flash-on': HTMLElement; 'blink-on': HTMLElement };
  /** What a template may set on either element. */
  props: object;
  startEvent: Event;
  endEvent: Event;
}

export type Tag = keyof Build['elements'];

/** As React and Svelte name them. */
export interface Listeners<Of extends Build> {
  'onplay-start'?: (event: Of['startEvent']) => void;
  'onplay-end'?: (event: Of['endEvent']) => void;
}
