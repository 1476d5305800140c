import { listen } from '../../common/listen.js';
import { whenMarkupChanges } from '../../page/page-changes.js';
import type { Stop } from '../../common/share.js';
import { isBare } from '../inspect/boxes.js';
import type { Subject } from '../play.js';

/** The event that starts a play often makes the page change the content a moment later. */
export function whenContentChanges(
  { host, item = host }: Subject,
  boxes: Element[],
  callback: () => void,
): Stop[] {
  // Other text is drawn on in just the same way.
  const isBareText = () => boxes[0] === item && isBare(item);
  const wasBareText = isBareText();
  const onChange = () => {
    if (!wasBareText || !isBareText()) callback();
  };
  // A button that turns blue in a transition was still grey when its tint was chosen.
  const onTransitionEnd = (event: Event) => {
    if ((event as TransitionEvent).propertyName === 'background-color') callback();
  };
  return [...new Set([item, ...boxes])].flatMap((element) => [
    whenMarkupChanges(element, onChange),
    listen(element, 'transitionend', onTransitionEnd),
  ]);
}
