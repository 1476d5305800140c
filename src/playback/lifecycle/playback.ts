import type { ReactiveController } from '@lit/reactive-element';
import type { Change } from '../../common/change.js';
import { isSimulated } from '../../common/simulated.js';
import { locate } from '../../common/locator.js';
import type { Handover } from '../../common/plays/player.js';
import { FLASH_INTERVAL_MS } from '../../common/plays/restart.js';
import { Starter, type Addressed } from '../../common/plays/starter.js';
import { after } from '../../common/timers.js';
import { Lessons } from '../inspect/lessons.js';
import { visiblePartsOf } from '../inspect/parts.js';
import { show, type Urgency } from '../schedule/scheduler.js';
import type { Settings } from '../settings.js';
import { FullPlayer } from './full-player.js';

/** An item, or nothing for the host's own content or target. */
type Item = Element | undefined;

/** A little longer than a flash is remembered, since a timer may come early. */
const SWEEP_MS = FLASH_INTERVAL_MS + 10;

const redraw = (players: FullPlayer[], urgency: Urgency) =>
  show(
    players.flatMap(({ playing, drawing }) => (playing ? drawing : [])),
    urgency,
  );

const starter = new Starter<FullPlayer>((granted, isAtOnce) => {
  // An item's change is found in the frame, or by an observer after it.
  const later = granted.every(({ isForItsValue }) => isForItsValue) ? 'settled' : 'soon';
  show(
    granted.map(({ player }) => player.drawing),
    isAtOnce ? 'at once' : later,
  );
});

interface Wiring {
  readSettings(): Settings;
  readItems?(): Element[] | undefined;
  internals?: ElementInternals;
  /** The host is the page's own element, and no tag of ours, so no events are fired on it. */
  isSilent?: boolean;
}

/** All that one element plays. It has a player for each subject that is playing. */
export class Playback implements ReactiveController {
  readonly host: Element;
  readonly readSettings: () => Settings;
  requestCount = 0;
  lessons?: Lessons;
  #wiring: Wiring;
  // Made for the first play: most elements are idle most of the time.
  #players?: Map<Item, FullPlayer>;
  #playCount = 0;
  #sweepsDue = 0;

  constructor(host: Element, wiring: Wiring) {
    this.host = host;
    this.#wiring = wiring;
    this.readSettings = wiring.readSettings;
  }

  get states() {
    return this.#wiring.internals?.states;
  }

  get playing() {
    return this.#playCount > 0;
  }

  get hasItems() {
    return !!this.readSettings().hasItems;
  }

  get hasRoamingTarget() {
    return this.readSettings().target?.closest === false;
  }

  visibleParts() {
    return isSimulated() ? [] : visiblePartsOf(this, this.readSettings().target);
  }

  /** Plays one item, or else all that there is to play. */
  play(item?: Element): Promise<boolean> {
    this.requestCount++;
    return starter.start(item ? [this.#requestFor(item)] : this.#requestsForAll());
  }

  playSoon(change?: Change, item?: Element) {
    this.requestCount++;
    const makeRequests = () =>
      item
        ? [{ ...this.#requestFor(item, change), isForItsValue: !!change }]
        : this.#requestsForAll(change);
    starter.startSoon(this, makeRequests, item);
  }

  sustain(isOn: boolean) {
    const makeRequests = () => {
      const { target } = this.readSettings();
      // Each match of a target comes and goes on its own, as an item does.
      const subjects = () =>
        this.#wiring.readItems?.() ?? (target ? locate(this.host, target) : [undefined]);
      const wanted = new Set(isOn ? subjects() : []);
      for (const player of this.#allPlayers()) if (!wanted.has(player.item)) player.finishTrip();
      return [...wanted].map((item) => ({ ...this.#requestFor(item), isForWhile: true }));
    };
    starter.startSoon(this, makeRequests, this.#wiring);
  }

  cancel() {
    starter.withdraw(this);
    for (const player of this.#allPlayers()) player.end(false);
  }

  moveItems(successorOf: (item: Element, isForItsValue: boolean) => Element | undefined) {
    const moves = new Map<FullPlayer, Item>();
    for (const [item, player] of this.#players ?? []) {
      const successor = item && successorOf(item, player.isForItsValue);
      if (successor !== item) moves.set(player, successor);
    }
    for (const { item } of moves.keys()) this.#players!.delete(item);
    for (const [player, item] of moves) {
      if (item && !this.#players!.has(item)) {
        player.item = item;
        this.#players!.set(item, player);
      } else {
        player.end(false);
      }
    }
    redraw([...moves.keys()], 'at once');
  }

  handOver() {
    return this.#allPlayers().map((player) => [player.item, player.handOver()]);
  }

  /** Items go on in their old nodes, until they are moved to the new. */
  carryOn(handovers: [Item, Handover<Settings>][], isAfterGap: boolean) {
    for (const [item, handover] of handovers) this.#playerOf(item).carryOn(handover, isAfterGap);
  }

  countPlays(change: 1 | -1) {
    const wasPlaying = this.playing;
    this.#playCount += change;
    if (change < 0 && !this.#players!.has(undefined)) this.#sweepLater();
    if (this.playing === wasPlaying) return;
    this.lessons = this.playing && this.hasItems ? new Lessons() : undefined;
    if (this.playing) this.states?.add('playing');
    else this.states?.delete('playing');
  }

  /** A move may have changed the styles that apply, or the window. */
  hostConnected() {
    if (this.playing) redraw(this.#allPlayers(), 'soon');
  }

  #allPlayers() {
    return [...(this.#players?.values() ?? [])];
  }

  #requestsForAll(change?: Change) {
    return (this.#wiring.readItems?.() ?? [undefined]).map((item) =>
      this.#requestFor(item, change),
    );
  }

  #requestFor(item: Item, change?: Change): Addressed<FullPlayer> {
    return { player: this.#playerOf(item), item, change, isSilent: this.#wiring.isSilent };
  }

  #playerOf(item: Item): FullPlayer {
    this.#players ??= new Map();
    const players = this.#players;
    if (!players.has(item)) {
      players.set(item, new FullPlayer(this, item));
      if (item) this.#sweepLater();
    }
    return players.get(item)!;
  }

  /** An idle item has no player. A sweep that is already due may come too soon, so another follows. */
  #sweepLater() {
    if (!this.#sweepsDue) after(SWEEP_MS, () => this.#sweep());
    this.#sweepsDue = 2;
  }

  #sweep() {
    for (const [item, player] of this.#players!) if (player.isSpent) this.#players!.delete(item);
    this.#sweepsDue--;
    if (this.#sweepsDue) after(SWEEP_MS, () => this.#sweep());
  }
}
