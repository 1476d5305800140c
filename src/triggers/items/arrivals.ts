import { closest } from '../../common/dom.js';
import type { Playable } from '../playable.js';
import { whenSeen } from '../when-seen.js';
import type { Item } from './item.js';
import { contentOf } from './pairing.js';

const MAX_KNOWN = 10_000;

const recordOf = (item: Item) =>
  item.name ? item.label : item.text ? contentOf(item) : item.element.outerHTML;
const areSeveral = (items: Item[]) => new Set(items.map(recordOf)).size > 1;
const isFilled = ({ text, element }: Item) =>
  text !== undefined || !!element.querySelector('img,input');

/** For `appear`: plays each item that is new, once it can be seen. */
export class Arrivals {
  #player: Playable;
  /** Records that have been here. One that a filter or a scroll brings back is not new. */
  #known = new Set<string>();

  constructor(player: Playable) {
    this.#player = player;
  }

  update(before: Item[], now: Item[], pairs: Map<Item, Item>) {
    const known = this.#known;
    const stayed = new Set([...pairs.values()].filter(isFilled));
    if (known.size > MAX_KNOWN) known.clear();
    // Without a name, an equal item beside it is another record.
    for (const old of before)
      if (isFilled(old) && (old.name || !stayed.has(old))) known.add(recordOf(old));

    const arrived = new Set(
      now.filter(
        (item) => isFilled(item) && !stayed.has(pairs.get(item)!) && !known.has(recordOf(item)),
      ),
    );
    // Several records at once are a first fill, or another page if several leave for them.
    const left = before.filter((old) => isFilled(old) && !stayed.has(old));
    const isFirstFill = [...stayed].every(({ element }) => closest(element, 'thead'));
    if (areSeveral([...arrived]) && (isFirstFill || areSeveral(left))) arrived.clear();

    for (const item of now) {
      if (!arrived.has(item) && !pairs.get(item)?.stopWaiting) continue;
      const play = () => {
        item.stopWaiting = undefined;
        this.#player.playSoon(undefined, item.element);
      };
      item.stopWaiting = whenSeen(this.#player, play, item.element);
    }
  }
}
