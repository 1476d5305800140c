import type {
  BlinkOn,
  FlashOn,
  PlayElement,
  PlayEndEvent,
  PlayStartEvent,
} from '../../mini/index.js';
import type { FLAGS, FULL_ONLY, OptionName } from '../../mini/options.js';

type Taken = Pick<PlayElement, 'trigger' | (typeof FLAGS)[number] | OptionName>;
/** Named, since some checkers let an unknown attribute pass. The type is the error's advice. */
type Refused = Record<(typeof FULL_ONLY)[number], NeedsTheFullBuild>;

interface NeedsTheFullBuild {
  readonly needsTheFullBuild: never;
}

export interface Mini {
  elements: { 'flash-on': FlashOn; 'blink-on': BlinkOn };
  props: Partial<Taken & Refused>;
  startEvent: PlayStartEvent;
  endEvent: PlayEndEvent;
}

/** Where a project has the full build's template typings too, those win. */
export type UnlessFull<Tags> = Omit<Tags, keyof FlashOnFullTemplates>;

declare global {
  interface FlashOnFullTemplates {}
}
