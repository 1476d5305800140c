import { locate, rootOf, type Locator } from '../common/locator.js';
import { comparable } from './comparable.js';

/** Fields that `event.detail` must have, or a test of the whole event. */
export type Match = Record<string, unknown> | { test(event: Event): unknown }['test'];

// Capturing hears events that do not bubble, and those stopped on their way up.
const LISTENER_OPTIONS = { capture: true, passive: true };

/** Calls back for each event of these types from this place. Returns the way to stop. */
export function listen(
  host: Element,
  types: string[],
  from: EventTarget | Locator,
  callback: (event: Event) => void,
): () => void {
  const root = rootOf(host);
  let source: EventTarget | undefined = root;
  let selector: string | undefined;
  if ('addEventListener' in from) source = from;
  else if (from.closest) source = locate(host, from)[0];
  else selector = from.selector;

  // A selector is tried as each event passes the root, which covers nodes that come later.
  const isSource = (node: EventTarget | null) =>
    selector
      ? node instanceof Element && node.matches(selector) && rootOf(node) === root
      : node === source;

  const listener = (event: Event) => {
    if (event.target === host && /^play-(start|end)$/.test(event.type)) return;
    // These fire anew at every descendant that the pointer crosses.
    const counts = /^(mouse|pointer)(enter|leave)$/.test(event.type)
      ? isSource(event.target)
      : !selector || event.composedPath().some(isSource);
    if (counts) callback(event);
  };

  for (const type of types) source?.addEventListener(type, listener, LISTENER_OPTIONS);
  return () => {
    for (const type of types) source?.removeEventListener(type, listener, LISTENER_OPTIONS);
  };
}

export function matches(event: Event, match: Match): unknown {
  if (typeof match === 'function') return match(event);
  const { detail } = event as CustomEvent<Record<string, unknown> | null>;
  return Object.entries(match).every(
    ([field, value]) => comparable(detail?.[field]) === comparable(value),
  );
}
