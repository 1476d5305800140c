import type { Drawing } from '../schedule/drawing.js';
import { show, type Urgency } from '../schedule/scheduler.js';
import { playEvents } from '../../common/play-events.js';
import type { Player, Request } from './player.js';

/** A request, and the player that is to decide it. */
export type Addressed = Request & { player: Player };

/** Starts the plays that are granted. Each step is taken for all before the next. */
export function start(requests: Addressed[], urgency: Urgency) {
  const plays = requests.map((request) => request.player.decide(request));
  playEvents.dispatch();

  const drawings: Drawing[] = [];
  requests.forEach((request, i) => {
    const play = plays[i];
    if (play) drawings.push(request.player.begin(play, request));
    else request.resolve?.(false);
  });
  show(drawings, urgency);
  for (const { player } of requests.filter((_, i) => plays[i])) player.setDeadline();
  playEvents.finish();
}

const batch = new Map<object, () => Addressed[]>();

/** Starts in a microtask, together with all that are asked for until then, and once for each key. */
export function startSoon(key: object, makeRequests: () => Addressed[]) {
  if (!batch.size) {
    queueMicrotask(() => {
      // Asking for all items may bring up the change of one. That plays once, in its own direction.
      const requests = new Map<Player, Addressed>();
      for (const make of batch.values()) {
        for (const each of make())
          if (!requests.get(each.player)?.isForWhile) requests.set(each.player, each);
      }
      batch.clear();
      const all = [...requests.values()];
      // An item's change is found in the frame, or by an observer after it.
      start(all, all.every(({ isForItsValue }) => isForItsValue) ? 'settled' : 'soon');
    });
  }
  batch.set(key, makeRequests);
}
