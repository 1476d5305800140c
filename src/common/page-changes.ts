import { hostOf, rootOf } from './dom.js';
import { listen } from './listen.js';
import { outsideZone } from './schedule.js';
import { share, stopAll, type Stop } from './share.js';

/** What can change styles with no change of markup: `:hover`, `:focus`, `:checked` and the like. */
const ROOT_EVENTS =
  'pointerover pointerout pointerdown pointerup focusin focusout input load transitionend animationend visibilitychange';
/** `:target` and media queries. */
const WINDOW_EVENTS = 'DOMContentLoaded load hashchange resize';

const whenRootChanges = share((root: Document | ShadowRoot, notify) => {
  const onChange = () => notify();
  const observer = outsideZone(() => new MutationObserver(onChange));
  observer.observe(root, { attributes: true, childList: true, subtree: true });
  const listenAll = (target: EventTarget | null | undefined, types: string) =>
    target ? types.split(' ').map((type) => listen(target, type, onChange)) : [];
  const stops = [
    ...listenAll(root, ROOT_EVENTS),
    ...listenAll((root as Document).defaultView, WINDOW_EVENTS),
    () => observer.disconnect(),
  ];
  return () => stopAll(stops);
});

/** Calls back when an element's styles may have changed. The platform has no event for that. */
export function whenPageChanges(element: Element, callback: () => void): Stop {
  const host = hostOf(element);
  const stops = [whenRootChanges(rootOf(element), callback)];
  if (host) stops.push(whenPageChanges(host, callback));
  return () => stopAll(stops);
}
