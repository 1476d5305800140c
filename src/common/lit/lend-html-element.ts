// Lit's browser build extends `HTMLElement` as it loads, and a server has none.

const isLent = !('HTMLElement' in globalThis);

if (isLent) {
  Object.defineProperty(globalThis, 'HTMLElement', {
    configurable: true,
    // Lit's build for Node sets up a registry first, and must then get its own, fuller stand-in.
    get: () => (globalThis.customElements ? undefined : class {}),
  });
}

export function takeBackHtmlElement() {
  if (isLent) Reflect.deleteProperty(globalThis, 'HTMLElement');
}
