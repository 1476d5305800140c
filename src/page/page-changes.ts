import { observe } from '../common/observe.js';
import { hostOf, rootOf, type Root } from '../common/nodes.js';
import { listen } from '../common/listen.js';
import { whenNextPainted } from '../common/page-load.js';
import { FORCED_COLORS, REDUCED_MOTION } from '../common/preferences.js';
import { FRAME_TIMEOUT_MS, after } from '../common/timers.js';
import { share, stopAll, type Stop } from '../common/share.js';

export const ANY_CONTENT = { childList: true, characterData: true, subtree: true };

/** What can change styles with no change of markup: `:hover`, `:focus`, `:checked` and the like. */
const ROOT_EVENTS =
  'pointerover pointerout pointerdown pointerup focusin focusout input change toggle close play pause load transitionend animationend fullscreenchange visibilitychange';
/** `:target` and media queries. */
const WINDOW_EVENTS = 'DOMContentLoaded load hashchange resize';
const PREFERENCES = [
  REDUCED_MOTION,
  FORCED_COLORS,
  '(prefers-color-scheme: dark)',
  '(prefers-contrast)',
];

export const whenAttributesChange = share((element: Element, notify) =>
  observe(element, { attributes: true }, () => notify()),
);

const markupListeners = new WeakMap<Node, () => void>();

/** One observer serves a whole root. It calls the listener of each node that was changed inside, or removed. */
const whenRootMutates = share((root: Root, notify) =>
  observe(root, { ...ANY_CONTENT, attributes: true }, (records) => {
    const changed = new Set<Node>();
    for (const { target, removedNodes } of records) {
      for (let node: Node | null = target; node && !changed.has(node); node = node.parentNode) {
        changed.add(node);
      }
      for (const node of removedNodes) markupListeners.get(node)?.();
    }
    for (const node of changed) markupListeners.get(node)?.();
    notify();
  }),
);

/** Calls back when anything changes in an element's markup, or it is taken from its parent. */
export const whenMarkupChanges = share((element: Element, notify) => {
  markupListeners.set(element, notify);
  const stop = whenRootMutates(rootOf(element), () => {});
  return () => {
    markupListeners.delete(element);
    stop();
  };
});

const whenRootChanges = share((root: Root, notify) => {
  const view = (root as Document).defaultView;
  // A test's stand-in for `matchMedia` may have no events.
  const listenAll = (target: EventTarget | null | undefined, types: string) =>
    target?.addEventListener
      ? types.split(' ').map((type) => listen(target, type, () => notify()))
      : [];
  const stops = [
    whenRootMutates(root, notify),
    ...listenAll(root, ROOT_EVENTS),
    // A form is reset only after its event.
    listen(root, 'reset', () => after(0, notify)),
    ...listenAll(view, WINDOW_EVENTS),
    ...PREFERENCES.flatMap((media) => listenAll(view?.matchMedia?.(media), 'change')),
  ];
  return () => stopAll(stops);
});

const whenRootHasChanged = share((root: Root, notify) => {
  const waits: Stop[] = [];
  const report = () => {
    stopAll(waits);
    notify();
  };
  const stop = whenRootChanges(root, () => {
    if (waits.length) return;
    // An iframe that is off screen may be given no frames.
    waits.push(
      whenNextPainted(root.ownerDocument ?? root, report),
      after(FRAME_TIMEOUT_MS, report),
    );
  });
  return () => {
    stop();
    stopAll(waits);
  };
});

/** Subscribes to an element's root, and to each root around that. */
const inEachRoot =
  (subscribe: (root: Root, callback: () => void) => Stop) =>
  (element: Element, callback: () => void): Stop => {
    const stops: Stop[] = [];
    for (let each: Element | undefined = element; each; each = hostOf(each))
      stops.push(subscribe(rootOf(each), callback));
    return () => stopAll(stops);
  };

/** Calls back when an element's styles may have changed. The platform has no event for that. */
export const whenPageChanges = inEachRoot(whenRootChanges);

/** The same, but once for all the changes of a frame, just before its paint. */
export const whenPageHasChanged = inEachRoot(whenRootHasChanged);
