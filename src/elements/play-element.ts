import { closest } from '../common/locator.js';
import { whenVisible } from '../common/when-visible.js';
import { boxesOf } from '../playback/boxes.js';
import { Player } from '../playback/player.js';
import type { Settings } from '../playback/settings.js';
import { ChangeTracker } from '../triggers/change-tracker.js';
import { listen, matches } from '../triggers/listen.js';
import { deferWhileLoading } from '../triggers/page-load.js';
import { subscribe } from '../triggers/subscribe.js';
import { OptionElement, type PropertyName } from './option-element.js';
import { guard } from './options.js';

/**
 * What `<flash-on>` and `<blink-on>` share: it connects the triggers to a player.
 *
 * @slot - The content to animate.
 * @fires {PlayStartEvent} play-start - A play began. `detail.trend` is `"up"`, `"down"` or undefined.
 * @fires {PlayEndEvent} play-end - A play is over. `detail.completed` tells whether it ran to its end.
 * @cssprop --flash-color - The colour of `highlight` and `ring`.
 * @cssprop --flash-text-color - The text colour at the peak of `highlight` and `trend`.
 * @cssprop --flash-up-color - The colour of `trend` for a rise.
 * @cssprop --flash-down-color - The colour of `trend` for a fall.
 * @cssprop [--flash-blur=10px] - The radius of `blur`.
 * @cssprop [--flash-scale=1.2] - The factor of `scale`.
 * @cssstate playing - A play is under way.
 * @cssstate up - The play under way is for a rise.
 * @cssstate down - The play under way is for a fall.
 */
export abstract class PlayElement extends OptionElement {
  protected static tag: string;

  /** Registers the element. It does nothing if the tag is taken, so loading twice is harmless. */
  static define(tag = this.tag, registry = customElements) {
    if (registry.get(tag)) return;
    const element = this as unknown as CustomElementConstructor;
    // A registry takes each class once.
    registry.define(tag, registry.getName?.(element) ? class Alias extends element {} : element);
  }

  // Each part is made when first needed: most elements are idle most of the time.
  #player?: Player;
  #settings?: Settings;
  #tracker?: ChangeTracker;
  #stopListening?: () => void;
  #unsubscribe?: (() => void) | null;
  #stopAwaitingView?: () => void;

  /** Whether a play is under way. */
  get playing(): boolean {
    return !!this.#player?.playing;
  }

  /** Plays now. Resolves `true` at the end, or `false` if cut short or refused. Never rejects. */
  play(): Promise<boolean> {
    return this.#readyPlayer()?.play(this.#readSettings()) ?? Promise.resolve(false);
  }

  /** Stops the play under way, if any, and returns to rest at once. */
  cancel(): void {
    this.#player?.end(false);
  }

  override connectedCallback() {
    super.connectedCallback();
    this.#listen();
    if (!this.#unsubscribe) this.#subscribe();
    this.requestUpdate();
  }

  // A move disconnects too. Only the next update can tell it from a removal.
  override disconnectedCallback() {
    super.disconnectedCallback();
    this.#tracker?.leave();
    this.requestUpdate();
  }

  /** There is nothing to render. */
  protected override createRenderRoot() {
    return this;
  }

  protected override changed(name: PropertyName) {
    if (name !== 'trigger') this.#settings = undefined;
    if (name === 'event' || name === 'from') this.#listen();
    if (name === 'source') this.#subscribe();
    this.requestUpdate();
  }

  protected override updated() {
    this.#stopAwaitingView?.();
    this.#stopAwaitingView = undefined;
    if (!this.isConnected) return this.#release();

    const change = (this.#tracker ??= new ChangeTracker(this)).update(this.trigger, !!this.watch);
    if (change) this.#readyPlayer()?.playSoon(this.#readSettings(), change.trend);

    // There is a player once anything has asked for a play, so this happens once.
    if (!this.#player && this.appear && !deferWhileLoading(this)) {
      const boxes = boxesOf(this, this.given('target'));
      this.#stopAwaitingView = whenVisible([this, ...boxes], () => void this.play());
    }
  }

  /** The player, unless plays are switched off. */
  #readyPlayer(): Player | undefined {
    this.#stopAwaitingView?.();
    this.#player ??= new Player(this);
    if (!this.disabled && !closest(this, '[data-flash-off]')) return this.#player;
  }

  #readSettings(): Settings {
    return (this.#settings ??= {
      effects: this.given('effect') ?? (this.given('peak') ? [] : this.parsed('effect')),
      peak: this.given('peak'),
      duration: this.parsed('duration'),
      holdMs: this.parsed('hold'),
      easing: this.parsed('easing'),
      retrigger: this.parsed('retrigger'),
      target: this.given('target'),
    });
  }

  #listen() {
    this.#stopListening?.();
    this.#stopListening = undefined;
    const types = this.given('event');
    const from = this.given('from');
    if (!types || from === null || !this.isConnected) return;
    this.#stopListening = listen(this, types, from ?? this, (event) => {
      const match = this.given('match');
      const counts = match && guard(this, 'match', match, () => !!matches(event, match));
      if (counts || match === undefined) void this.play();
    });
  }

  #subscribe() {
    this.#unsubscribe?.();
    const source = this.isConnected ? this.given('source') : null;
    this.#unsubscribe =
      source && guard(this, 'source', source, () => subscribe(source, () => void this.play()));
  }

  #release() {
    this.#tracker?.stop();
    this.#tracker = undefined;
    // With the element disconnected, these two only let go.
    this.#listen();
    this.#subscribe();
    this.cancel();
  }
}
