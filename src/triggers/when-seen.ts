import { whenInView } from '../common/in-view.js';
import { whenPageChanges } from '../common/page-changes.js';
import { after, nextFrame } from '../common/schedule.js';
import { stopAll, type Stop } from '../common/share.js';
import type { Playable } from './playable.js';

/** Long enough for content that is fading in to have begun to show. */
const SECOND_LOOK_MS = 100;

const canBeSeen = ({ target, intersectionRect: { width, height } }: IntersectionObserverEntry) =>
  width * height > 0 &&
  !target.ownerDocument.hidden &&
  target.checkVisibility({ visibilityProperty: true, opacityProperty: true });

/** Calls back once, when a person can see some of what a play would be drawn on. */
export function whenSeen(host: Element, player: Playable, callback: () => void): Stop {
  const stops: Stop[] = [];
  let stopFrame: Stop | undefined;
  const stop = () => {
    stopAll(stops);
    stopFrame?.();
  };
  const lookInNextFrame = () => (stopFrame = nextFrame(host.ownerDocument, firstLook));
  const firstLook = () => look(true);
  const secondLook = () => look(false);

  function look(isFirst: boolean) {
    stop();
    const parts = player.visibleParts();
    const onInView = (entry: IntersectionObserverEntry) => {
      if (parts.includes(entry.target) && canBeSeen(entry)) {
        stop();
        return callback();
      }
      // It is in place but does not show, and no observer reports the end of that.
      stops.push(whenPageChanges(host, lookInNextFrame));
      if (isFirst) stops.push(after(SECOND_LOOK_MS, secondLook));
    };
    // The host comes into view even if its content has been replaced meanwhile.
    for (const element of new Set([...parts, host])) stops.push(whenInView(element, onInView));
    if (player.hasRoamingTarget) stops.push(whenPageChanges(host, lookInNextFrame));
  }

  firstLook();
  return stop;
}
