// Two triggers say when to play, and a player plays. This checks the options, and joins them.

import { EventTrigger } from '../common/event-trigger.js';
import { FLASH_DEFAULTS, asEventTarget, complain, type Optional } from '../common/option.js';
import { TagElement, onOtherRecord, onSet, withOptions } from '../common/tag-element.js';
import { compare, isPlainNumber } from '../common/trend.js';
import type { TrendReader } from '../common/values/snapshot.js';
import { Succession } from '../common/values/succession.js';
import { ValueTrigger } from '../common/values/value-trigger.js';
import type { MiniSettings } from './mini-drawing.js';
import { MiniPlayer } from './mini-player.js';
import {
  FLAGS,
  FULL_ONLY,
  LOAD_FULL,
  OPTION_NAMES,
  isOption,
  parseOption,
  type OptionName,
} from './options.js';
import type { Effect } from './stand-ins.js';

/** Mini reads a direction only from a `trigger` that is a plain number. */
const trendOfNumbers: TrendReader = (_host, { value: from }, { value: to }) =>
  isPlainNumber(from) && isPlainNumber(to) ? compare(Number(from), Number(to)) : undefined;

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

  #player = new MiniPlayer(this, () => this.#readSettings());
  #succession = new Succession(this, this.#player);
  #values = new ValueTrigger(this, this.#player, this.#succession, trendOfNumbers);
  #events = new EventTrigger(this, () => this.play());

  /** Whether a play is under way. */
  get playing(): boolean {
    return this.#player.playing;
  }

  /** Plays now. Resolves `true` at the end, or `false` if cut short or refused. Never rejects. */
  play(): Promise<boolean> {
    // It may have just replaced an element whose limits on rate apply.
    this.#succession.inherit();
    return this.#player.play();
  }

  /** Stops any play that is under way or about to start, and returns to rest at once. */
  cancel(): void {
    this.#values.catchUp();
    this.#player.cancel();
  }

  protected override [onOtherRecord](oldId: string) {
    this.#values.idChanged(oldId);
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
      complain(this, 'effect', 'trend', 'Set a trigger, or load the full build.');
  }

  #readSettings(): MiniSettings {
    return {
      effects: this.#option('effect') as Effect[],
      duration: this.#option('duration'),
      easing: this.#option('easing'),
      disabled: !!this.disabled,
      holdMs: 0,
      repeat: 1,
      retrigger: 'restart',
    };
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
