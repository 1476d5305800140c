import { rootOf } from '../common/nodes.js';
import { whenInView } from '../page/in-view.js';
import { listen } from '../common/listen.js';
import { whenPageChanges } from '../page/page-changes.js';
import { after, nextFrame } from '../common/timers.js';
import { stopAll, type Stop } from '../common/share.js';
import { boxOf, rectsIn } from '../page/places.js';
import type { Playable } from './playable.js';

/** How often to look at what is in view but does not show. No observer reports a fade. */
const LOOK_AGAIN_MS = 100;

const overlaps = (a: DOMRect, b: DOMRect) =>
  a.top < b.bottom && b.top < a.bottom && a.left < b.right && b.left < a.right;

/** Calls back once, when a person can see an item, or else some of what a play would be drawn on. */
export function whenSeen(playback: Playable, callback: () => void, item?: Element): Stop {
  const element = item ?? playback.host;
  const { ownerDocument } = element;
  const stops: Stop[] = [];
  const stop = () => stopAll(stops);
  let stopFrame: Stop | undefined;
  const lookInNextFrame = () => (stopFrame = nextFrame(ownerDocument, look));

  function look() {
    stop();
    stops.push(() => stopFrame?.());
    const parts = new Set(item ? [item] : playback.visibleParts());
    // The element comes into view even if its content has been replaced meanwhile.
    for (const part of new Set([...parts, element])) {
      stops.push(whenInView(boxOf(part), (entry) => onInView(part, parts.has(part), entry)));
    }
    if (!item && playback.hasRoamingTarget) stops.push(whenPageChanges(element, lookInNextFrame));
  }

  function onInView(part: Element, counts: boolean, entry: IntersectionObserverEntry) {
    const { target, intersectionRect: shown } = entry;
    const isInView = target === part || rectsIn(part).some((rect) => overlaps(rect, shown));
    const mayShow = isInView && !ownerDocument.hidden;
    const shows =
      shown.width * shown.height > 0 &&
      target.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (counts && mayShow && shows) {
      stop();
      return callback();
    }
    stops.push(whenPageChanges(element, lookInNextFrame));
    if (mayShow) stops.push(after(LOOK_AGAIN_MS, look));
    // Text with no box of its own can come into view while the box around it stays there.
    if (!isInView) {
      for (const root of [rootOf(part), ownerDocument])
        stops.push(listen(root, 'scroll', lookInNextFrame));
    }
  }

  look();
  return stop;
}
