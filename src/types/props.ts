import type { PropertyName } from '../elements/option-element.js';
import type { PlayElement } from '../elements/play-element.js';

/** What a template may set on either element. */
export type PlayProps = Partial<Pick<PlayElement, PropertyName>>;
