// Two triggers say when to play, and a drawing animates the content. This joins them.

import type { Change } from '../common/change.js';
import { cannotPlay } from '../common/switch.js';
import { EventTrigger } from '../common/event-trigger.js';
import { FLASH_DEFAULTS, asEventTarget, complain, type Optional } from '../common/option.js';
import { playEvents } from '../common/play-events.js';
import { TagElement, onSet, withOptions } from '../common/tag-element.js';
import { Drawing } from './drawing.js';
import { limitFlashRate } from './flash-rate.js';
import {
  FLAGS,
  FULL_ONLY,
  LOAD_FULL,
  OPTION_NAMES,
  isOption,
  parseOption,
  type OptionName,
} from './options.js';
import { ValueTrigger } from './value-trigger.js';

interface Play {
  drawing: Drawing;
  resolve(completed: boolean): void;
}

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
    ['trigger', ...FLAGS, ...OPTION_NAMES, ...FULL_ONLY],
    FLAGS,
    FLASH_DEFAULTS,
  );

  #events = new EventTrigger(this, () => this.play());
  #values = new ValueTrigger(this, (change) => this.#start(change));
  /** The one under way. */
  #play?: Play;

  /** Whether a play is under way. */
  get playing(): boolean {
    return !!this.#play;
  }

  /** Plays now. Resolves `true` at the end, or `false` if cut short or refused. Never rejects. */
  play(): Promise<boolean> {
    return this.#start({ trend: undefined });
  }

  /** Stops the play under way, if any, and returns to rest at once. */
  cancel(): void {
    this.#end(false);
  }

  async #start(change: Change): Promise<boolean> {
    if (this.disabled || cannotPlay(this) || !playEvents.takeTurn(this)) return false;
    this.#stop(false);
    playEvents.dispatch();

    const look = { effects: this.#option('effect'), trend: change.trend };
    const timing = { durationMs: this.#option('duration'), easing: this.#option('easing') };
    const safeTiming = limitFlashRate(this, timing, this.#values.record);
    const drawing = new Drawing(this, look, safeTiming, (completed) => this.#end(completed));
    return new Promise((resolve) => {
      this.#play = { drawing, resolve };
      playEvents.add(this, 'play-start', change);
      playEvents.finish();
    });
  }

  #end(completed: boolean) {
    this.#stop(completed);
    playEvents.finish();
  }

  /** Erases the play under way, and queues its event. */
  #stop(completed: boolean) {
    if (!this.#play) return;
    this.#play.drawing.erase();
    this.#play.resolve(completed);
    this.#play = undefined;
    playEvents.add(this, 'play-end', { completed });
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null) {
    super.attributeChangedCallback(name, old, value);
    // A first id names the record that it was showing all along.
    if (name === 'id' && old && old !== value) this.#values.leaveRecord(old);
  }

  protected override [onSet](name: string, value: unknown) {
    const needsFull = FULL_ONLY.some((each) => each === name);
    if (needsFull && value != null) complain(this, name, value, LOAD_FULL);
    if (name === 'event' || name === 'from') this.#listen();
    // A bad value is reported as it is set, and not only when something plays.
    else if (isOption(name)) this.#option(name);
  }

  protected override updated() {
    if (this.watch && this.trigger == null && this.#option('effect').includes('trend'))
      complain(this, 'effect', 'trend', `Set a trigger. ${LOAD_FULL}`);
  }

  #option<Name extends OptionName>(name: Name) {
    const { defaults } = this.constructor as typeof PlayElement;
    return (parseOption(this, name, this[name]) ?? parseOption(this, name, defaults[name]))!;
  }

  #listen() {
    const from = asEventTarget(this.from || this) ?? this.#option('from') ?? 'nowhere';
    this.#events.listenFor(this.#option('event'), from);
  }
}
