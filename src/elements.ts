export { BlinkOn } from './elements/blink-on.js';
export { FlashOn } from './elements/flash-on.js';
export { PlayElement } from './elements/play-element.js';

export type { Trend } from './common/trend.js';
export type { PlayOptions } from './elements/play-on.js';
export type { Effect } from './playback/paint/effects.js';
export type { PlayEndEvent, PlayStartEvent } from './elements/events.js';
export type { Retrigger } from './common/plays/play.js';
export type { Match } from './triggers/match.js';
export type { Subscribable } from './triggers/source-trigger.js';
