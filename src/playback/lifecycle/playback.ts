import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { isSimulated } from '../../common/dom.js';
import { after } from '../../common/schedule.js';
import type { Trend } from '../../common/trend.js';
import { visiblePartsOf } from '../inspect/parts.js';
import { show, type Urgency } from '../schedule/scheduler.js';
import type { Settings } from '../settings.js';
import { FLASH_INTERVAL_MS } from './flash-rate.js';
import { Player, type Handover } from './player.js';
import { start, startSoon, type Request } from './requests.js';

/** An item, or nothing for the host's own content or target. */
type Item = Element | undefined;

const redraw = (players: Player[], urgency: Urgency) =>
  show(
    players.flatMap(({ playing, drawing }) => (playing ? drawing : [])),
    urgency,
  );

/** All that one element plays. It has a player for each subject that is playing. */
export class Playback implements ReactiveController {
  readonly host: ReactiveElement;
  readonly readSettings: () => Settings;
  requestCount = 0;
  knownLocks?: Map<string, string[]>;
  #readItems: () => Element[] | undefined;
  #internals?: ElementInternals;
  // Made for the first play: most elements are idle most of the time.
  #players?: Map<Item, Player>;
  #playCount = 0;
  #isSweepDue = false;

  constructor(
    host: ReactiveElement,
    internals: ElementInternals | undefined,
    readSettings: () => Settings,
    readItems: () => Element[] | undefined,
  ) {
    this.host = host;
    this.#internals = internals;
    this.readSettings = readSettings;
    this.#readItems = readItems;
    host.addController(this);
  }

  get states() {
    return this.#internals?.states;
  }

  get playing() {
    return this.#playCount > 0;
  }

  get hasItems() {
    return this.readSettings().hasItems;
  }

  get hasRoamingTarget() {
    return this.readSettings().target?.closest === false;
  }

  visibleParts() {
    return isSimulated() ? [] : visiblePartsOf(this, this.readSettings().target);
  }

  /** Plays one item, or else all that there is to play. */
  async play(item?: Element): Promise<boolean> {
    this.requestCount++;
    const requests = item ? [this.#requestFor(item)] : this.#requestsForAll();
    const results = requests.map(
      (request) => new Promise<boolean>((resolve) => (request.resolve = resolve)),
    );
    start(requests, 'at once');
    return (await Promise.all(results)).every(Boolean) && results.length > 0;
  }

  playSoon(trend?: Trend, item?: Element) {
    this.requestCount++;
    startSoon(item ?? this, () =>
      item ? [this.#requestFor(item, trend)] : this.#requestsForAll(trend),
    );
  }

  cancel() {
    for (const player of this.#allPlayers()) player.end(false);
  }

  moveItems(moves: Map<Element, Element | undefined>) {
    const moved = this.#allPlayers().filter(({ item }) => moves.has(item!));
    for (const { item } of moved) this.#players!.delete(item);
    for (const player of moved) {
      const item = moves.get(player.item!);
      if (item && !this.#players!.has(item)) this.#players!.set((player.item = item), player);
      else player.end(false);
    }
    redraw(moved, 'at once');
  }

  handOver(item?: Element) {
    return this.#players?.get(item)?.handOver();
  }

  carryOn(handover: Handover | undefined, isAfterGap: boolean, item?: Element) {
    if (handover) this.#playerOf(item).carryOn(handover, isAfterGap);
  }

  countPlays(change: 1 | -1) {
    this.#playCount += change;
    this.knownLocks = this.playing && this.hasItems ? (this.knownLocks ?? new Map()) : undefined;
    this.states?.[this.playing ? 'add' : 'delete']('playing');
  }

  /** A move may have changed the styles that apply, or the window. */
  hostConnected() {
    if (this.playing) redraw(this.#allPlayers(), 'soon');
  }

  hostUpdated() {
    if (!this.host.isConnected) this.cancel();
  }

  #allPlayers() {
    return [...(this.#players?.values() ?? [])];
  }

  #requestsForAll(trend?: Trend) {
    return (this.#readItems() ?? [undefined]).map((item) => this.#requestFor(item, trend));
  }

  #requestFor(item: Item, trend?: Trend): Request {
    return { player: this.#playerOf(item), item, trend };
  }

  #playerOf(item: Item): Player {
    const players = (this.#players ??= new Map<Item, Player>());
    if (!players.has(item)) players.set(item, new Player(this, item));
    if (item) this.#sweepLater();
    return players.get(item)!;
  }

  /** An idle item has no player. */
  #sweepLater() {
    if (this.#isSweepDue) return;
    this.#isSweepDue = true;
    after(FLASH_INTERVAL_MS, () => {
      this.#isSweepDue = false;
      for (const [item, player] of this.#players!) {
        if (player.isSpent) this.#players!.delete(item);
        else if (item) this.#sweepLater();
      }
    });
  }
}
