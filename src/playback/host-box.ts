/**
 * The declarations that give a text-level host a box to animate while every neighbour stays put.
 * They apply from a shadow root, so the host gets no attribute or inline style.
 */
export function boxRulesFor(host: Element, transformable: boolean): string {
  const style = getComputedStyle(host);
  // In a line, only a box's padding and border would add to the height.
  const inset = (side: string) =>
    `calc(-${style.getPropertyValue(`padding-block-${side}`)} - ${style.getPropertyValue(`border-block-${side}-width`)})`;
  // A box drops the spaces at its edges, unless something invisible stands outside them.
  const keepSpace = (pseudo: string) => `slot::${pseudo}{content:"\\200b"/""}`;
  return (
    `:host(:not([hidden])){display:inline${transformable ? '-block' : ''}!important;` +
    `margin-block:${inset('start')} ${inset('end')}!important;text-indent:0;text-decoration:inherit}` +
    (abuts(host, 'previousSibling', -1) ? keepSpace('before') : '') +
    (abuts(host, 'nextSibling', 0) ? keepSpace('after') : '')
  );
}

/** Whether a neighbour shares the host's line with no space of its own in between. */
function abuts(node: Node, side: 'previousSibling' | 'nextSibling', edge: number): boolean {
  const neighbour = node[side];
  if (!neighbour) return false;
  if (neighbour.nodeType === Node.COMMENT_NODE || neighbour.nodeValue === '') {
    return abuts(neighbour, side, edge);
  }
  const inLine =
    !(neighbour instanceof Element) ||
    (neighbour.localName !== 'br' && getComputedStyle(neighbour).display.startsWith('inline'));
  return inLine && !/\s/.test(neighbour.textContent!.at(edge) ?? '');
}

/** Applies rules to the host. Returns the way to withdraw them. */
export function styleHost(host: Element, rules: string): () => void {
  // Most elements never need a shadow root, and mount far faster without one.
  if (!host.shadowRoot) host.attachShadow({ mode: 'open' }).append(document.createElement('slot'));
  const root = host.shadowRoot!;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  root.adoptedStyleSheets = [sheet];
  return () => (root.adoptedStyleSheets = []);
}
