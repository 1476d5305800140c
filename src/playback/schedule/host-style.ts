import { rootOf } from '../../common/nodes.js';
import { memoize } from '../../common/memoize.js';
import { share, type Stop } from '../../common/share.js';
import type { Subject } from '../play.js';

const HIDDEN = '[hidden],[style*="display: none"]';

let stateCount = 0;

const sheetFor = memoize((rules: string) => {
  const state = `styled-${stateCount}`;
  stateCount++;
  const adopt = share((root: Document | ShadowRoot) => {
    const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
    sheet.replaceSync(rules.replaceAll('&', `:where(:state(${state}):not(${HIDDEN}))`));
    root.adoptedStyleSheets.push(sheet);
    return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((s) => s !== sheet));
  });
  return { state, adopt };
});

/**
 * Applies rules to the host, which they call `&`, through a custom state. That writes nothing to
 * the markup and, unlike a new shadow root, restarts none of the content's animations.
 */
export function styleHost({ host, states }: Subject, rules: string): Stop {
  const { state, adopt } = sheetFor(rules);
  const release = adopt(rootOf(host), () => {});
  states?.add(state);
  return () => {
    states?.delete(state);
    release();
  };
}
