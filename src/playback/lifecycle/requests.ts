import { memoize } from '../../common/memoize.js';
import type { Trend } from '../../common/trend.js';
import type { Drawing } from '../schedule/drawing.js';
import { playEvents } from './play-events.js';
import type { Play } from '../play.js';
import { show, type Urgency } from '../schedule/scheduler.js';

export interface Request {
  trend?: Trend;
  resolve?: (completed: boolean) => void;
}

/** A player, as the route sees it. */
interface Candidate {
  host: Element;
  /** Ends the play under way in favour of a new one, unless the request is refused. */
  decide(request: Request, reducesMotion: boolean): Play | undefined;
  /** Makes a granted play the one under way, and queues its event. */
  begin(play: Play, request: Request): Drawing;
}

/** The route of every play. Each step is taken for all before the next. */
export function start(requests: [Candidate, Request][], urgency: Urgency) {
  const reducesMotion = memoize(
    (view: Window | null) => !!view?.matchMedia?.('(prefers-reduced-motion)').matches,
  );
  const plays = requests.map(([player, request]) =>
    player.decide(request, reducesMotion(player.host.ownerDocument.defaultView)),
  );
  playEvents.dispatch();

  const drawings: Drawing[] = [];
  requests.forEach(([player, request], i) => {
    const play = plays[i];
    if (play) drawings.push(player.begin(play, request));
    else request.resolve?.(false);
  });
  show(drawings, urgency);
  playEvents.finish();
}

const batch = new Map<Candidate, Request>();

/** Starts in a microtask, together with all that are asked for until then. */
export function startSoon(player: Candidate, request: Request) {
  if (!batch.size) {
    queueMicrotask(() => {
      const requests = [...batch];
      batch.clear();
      start(requests, 'by the next paint');
    });
  }
  batch.set(player, request);
}
