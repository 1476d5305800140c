import { rootOf } from '../common/dom.js';
import { memoize } from '../common/memoize.js';
import { share, type Stop } from '../common/share.js';

const internals = new WeakMap<Element, ElementInternals | undefined>();

/** To be called as the host is made: a browser refuses once it has moved to another window. */
export function claimStates(host: HTMLElement) {
  internals.set(host, host.attachInternals?.());
}

export const statesOf = (host: Element) => internals.get(host)?.states;

let stateCount = 0;

const sheetFor = memoize((rules: string) => {
  const state = `styled-${stateCount++}`;
  const adopt = share((root: Document | ShadowRoot) => {
    const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
    sheet.replaceSync(rules.replaceAll('&', `:where(:state(${state}):not([hidden]))`));
    root.adoptedStyleSheets.push(sheet);
    return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((s) => s !== sheet));
  });
  return { state, adopt };
});

/**
 * Applies rules to the host, which they call `&`, through a custom state. That writes nothing to
 * the markup and, unlike a new shadow root, restarts none of the content's animations.
 */
export function styleHost(host: Element, rules: string): Stop {
  const { state, adopt } = sheetFor(rules);
  const release = adopt(rootOf(host), () => {});
  statesOf(host)?.add(state);
  return () => {
    statesOf(host)?.delete(state);
    release();
  };
}
