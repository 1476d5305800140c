// The mini build. Options come in here, triggers.ts says when to play, and drawing.ts animates.

import { TagElement, onSet, withOptions } from '../common/tag-element.js';
import type { Change } from '../common/change.js';
import { cannotPlay, isSimulated } from '../common/dom.js';
import {
  BLINK_DEFAULTS,
  FLASH_DEFAULTS,
  complain,
  parseLocator,
  parseTime,
  parseWords,
} from '../common/option.js';
import { playEvents } from '../common/play-events.js';
import { EFFECTS, draw } from './drawing.js';
import { EventTrigger, ValueTrigger } from './triggers.js';

type Optional<T> = T | null | undefined;

/** What each option takes, and how its text is read. */
const OPTIONS = {
  event: ['event names', parseWords],
  from: ['window, document or a selector', parseFrom],
  effect: [Object.keys(EFFECTS).join(', '), parseEffects],
  duration: ['a time such as 600ms', parseTime],
  easing: ['a CSS easing', parseEasing],
} as const;
type Name = keyof typeof OPTIONS;
type Parsed<N extends Name> = ReturnType<(typeof OPTIONS)[N][1]>;

const FLAGS = ['watch', 'disabled'];
const FULL_OPTIONS = parseWords(
  'appear by each hold match peak remember repeat retrigger source storage target while',
);
/** Of the values that are bad here, those that full takes. A comma parts two times or two easings. */
const FULL_VALUE = /arrow|spring|,/i;
const LOAD_FULL = 'Load the full build instead.';

/** What `<flash-on>` and `<blink-on>` share. `null`, `undefined` or a bad value means the default. */
export abstract class PlayElement extends TagElement {
  /** Plays when this value changes. Primitives compare by their text, objects by identity. */
  declare trigger: unknown;
  /** Plays when the content's text changes. */
  declare watch: Optional<boolean>;
  /** Names of the events that play it, separated by spaces. */
  declare event: Optional<string>;
  /** Where to listen: `window`, `document`, `closest SELECTOR`, a selector or an `EventTarget`. */
  declare from: Optional<string | EventTarget>;
  /** Any of `highlight`, `trend`, `ring`, `blur`, `fade`, `scale` and `shake`, separated by spaces. */
  declare effect: Optional<string>;
  /** The time out and back. Bare numbers are milliseconds. */
  declare duration: Optional<string | number>;
  /** A CSS easing. It runs forwards going out, and mirrored coming back. */
  declare easing: Optional<string>;
  /** Starts no plays, but goes on tracking values. */
  declare disabled: Optional<boolean>;

  static override properties = this[withOptions](
    ['trigger', ...FLAGS, ...Object.keys(OPTIONS), ...FULL_OPTIONS],
    FLAGS,
    FLASH_DEFAULTS,
  );

  #events = new EventTrigger(this);
  #values = new ValueTrigger(this, (change) => this.#start(change));
  /** Ends the play under way, if there is one. */
  #end?: (completed: boolean) => void;

  /** Whether a play is under way. */
  get playing(): boolean {
    return !!this.#end;
  }

  /** Plays now. Resolves `true` at the end, or `false` if cut short or refused. Never rejects. */
  play(): Promise<boolean> {
    return this.#start({ trend: undefined });
  }

  /** Stops the play under way, if any, and returns to rest at once. */
  cancel(): void {
    this.#finish(false);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null) {
    super.attributeChangedCallback(name, old, value);
    // A first id names the record that it was showing all along.
    if (name === 'id' && old && old !== value) this.#values.leaveRecord(old);
  }

  protected override [onSet](name: string, value: unknown) {
    if (FULL_OPTIONS.includes(name) && value != null) complain(this, name, value, LOAD_FULL);
    if (name === 'event' || name === 'from') this.#listen();
    // A bad value is reported as it is set, and not only when something plays.
    else if (name in OPTIONS) this.#option(name as Name);
  }

  protected override updated() {
    if (this.watch && this.trigger == null && this.#option('effect').includes('trend'))
      complain(this, 'effect', 'trend', `Set a trigger. ${LOAD_FULL}`);
  }

  #option<N extends Name>(name: N) {
    const { defaults } = this.constructor as typeof PlayElement;
    return (parse(this, name, this[name]) ?? parse(this, name, defaults[name]))!;
  }

  #listen() {
    const from = (this.from || this) as Partial<EventTarget>;
    const place = from.addEventListener ? (from as EventTarget) : this.#option('from');
    this.#events.listenFor(this.#option('event'), place);
  }

  async #start(change: Change): Promise<boolean> {
    if (this.disabled || cannotPlay(this) || !playEvents.takeTurn(this)) return false;
    this.#end?.(false);
    playEvents.dispatch();
    const look = {
      effects: this.#option('effect'),
      duration: this.#option('duration'),
      easing: this.#option('easing'),
      trend: change.trend,
    };
    const erase = draw(this, look, this.#values.record, (completed) => this.#finish(completed));
    return new Promise((resolve) => {
      this.#end = (completed) => {
        this.#end = undefined;
        erase();
        resolve(completed);
        playEvents.add(this, 'play-end', { completed });
      };
      playEvents.add(this, 'play-start', change);
      playEvents.finish();
    });
  }

  #finish(completed: boolean) {
    this.#end?.(completed);
    playEvents.finish();
  }
}

/** An option's usable form, if it has one. A bad value gets a warning. */
function parse<N extends Name>(host: Element, name: N, value: unknown) {
  const [takes, fromText] = OPTIONS[name];
  let text = '';
  try {
    text = String(value ?? '').trim();
    const parsed = text ? fromText(text) : undefined;
    if (!text || parsed !== undefined) return parsed as Parsed<N>;
  } catch {
    // The warning says more than the platform's error would.
  }
  complain(host, name, value, FULL_VALUE.test(text) ? LOAD_FULL : `It takes ${takes}.`);
}

function parseFrom(text: string) {
  if (/^window$/i.test(text)) return window;
  return /^document$/i.test(text) ? document : parseLocator(text);
}

function parseEffects(text: string) {
  const names = parseWords(text.toLowerCase());
  if (names.every((name) => Object.hasOwn(EFFECTS, name))) return names;
}

function parseEasing(easing: string) {
  // This throws for a bad one.
  if (!isSimulated()) new KeyframeEffect(null, null, { easing });
  return easing;
}

/** Highlights its content when something happens: `<flash-on trigger="42">42 orders</flash-on>`. */
export class FlashOn extends PlayElement {
  protected static override tag = 'flash-on';
  protected static override defaults = FLASH_DEFAULTS;
}

/** Blurs its content when something happens: `<blink-on event="invalid"><input></blink-on>`. */
export class BlinkOn extends PlayElement {
  protected static override tag = 'blink-on';
  protected static override defaults = BLINK_DEFAULTS;
}

FlashOn.define();
BlinkOn.define();

export type { Trend } from '../common/trend.js';
export type PlayStartEvent = CustomEvent<Change>;
export type PlayEndEvent = CustomEvent<{ completed: boolean }>;

type Tags = { 'flash-on': FlashOn; 'blink-on': BlinkOn };
type Events = { 'play-start': PlayStartEvent; 'play-end': PlayEndEvent };

// Where a project is typed for the full build too, that build's declarations win over these.
/* eslint-disable @typescript-eslint/no-empty-object-type -- they merge with others */
declare global {
  interface FlashOnFullBuild {}
  interface HTMLElementTagNameMap extends Omit<Tags, keyof FlashOnFullBuild> {}
  interface GlobalEventHandlersEventMap extends Events {}
}
