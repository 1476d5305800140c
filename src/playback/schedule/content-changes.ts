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
  return [...new Set([item, ...boxes])].map((element) => whenMarkupChanges(element, onChange));
}
