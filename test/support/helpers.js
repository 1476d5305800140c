import { fixtureCleanup, fixtureSync } from '@open-wc/testing';

export const TAGS = 'flash-on, blink-on';
export const TRANSPARENT = [0, 0, 0, 0];
export const AMBER_RING = ['3px', 'solid', [255, 196, 0, 255]];
export const isChromium = 'chrome' in window || /Chrome/.test(navigator.userAgent);
export const isWebKit = !isChromium && /AppleWebKit/.test(navigator.userAgent);

export const isMini = !customElements.get('flash-on').play;
/** In `both/`, `fullOnly(it)` and `fullOnly(describe)` mark what mini does not offer. */
export const fullOnly = (define) => (isMini ? define.skip : define);
/** The directions of plays for a change of text. Mini reads none there. */
export const fromText = (trends) => trends.map((trend) => (isMini ? undefined : trend));

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
export const nextEvent = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** Resolves once every pending microtask, and so every update, has run. */
export function settle() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Resolves after a whole frame, with its observers. */
export const painted = () => settle().then(nextFrame).then(nextFrame).then(settle);

/** Records the play events at or under a node: `start`, `start up`, `end true`. */
export function record(node) {
  const log = { all: [], starts: [], trends: [] };
  const onStart = ({ target, detail }) => {
    log.all.push(`start ${detail.trend ?? ''}`.trim());
    log.starts.push(target.id);
    log.trends.push(detail.trend);
  };
  node.addEventListener('play-start', onStart, true);
  node.addEventListener('play-end', ({ detail }) => log.all.push(`end ${detail.completed}`), true);
  return log;
}

/** Shows markup. `el` is its first element of ours, and `log` starts before it connects. */
export async function mount(html = '') {
  const root = fixtureSync('<div></div>');
  const log = record(root);
  root.innerHTML = html;
  await painted();
  return { root, log, el: root.querySelector(TAGS), $: (selector) => root.querySelector(selector) };
}

export const fire = (target, type, detail, init) =>
  target.dispatchEvent(new CustomEvent(type, { detail, ...init }));

/** Pauses every animation at a time. */
export function seek(ms) {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = ms;
  }
}

export function finish(el) {
  const ended = nextEvent(el, 'play-end');
  for (const animation of document.getAnimations()) animation.finish();
  return ended;
}

export function styleAt(ms, element, property) {
  seek(ms);
  return getComputedStyle(element).getPropertyValue(property);
}

/** The first number in a computed value; 0 for `none`. */
export const numberAt = (...args) => Number(/-?[\d.]+(e-?\d+)?/.exec(styleAt(...args))?.[0] ?? 0);

/** A computed colour as [red, green, blue, alpha] bytes, over a backdrop if one is given. */
export function rgba(color, backdrop = 'transparent') {
  const context = document.createElement('canvas').getContext('2d');
  for (const layer of [backdrop, color]) {
    context.fillStyle = layer;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data];
}

const linear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

/** As in WCAG's contrast ratio, with its 0.05 for flare. */
export const luminance = ([r, g, b]) =>
  0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;

export const backgroundAt = (ms, element) => rgba(styleAt(ms, element, 'background-color'));

/** The outline's width, style and colour. Chromium computes a width of 3px even with no outline. */
export function outlineAt(ms, element) {
  seek(ms);
  const { outlineWidth, outlineStyle, outlineColor } = getComputedStyle(element);
  return [outlineWidth, outlineStyle, rgba(outlineColor)];
}

/** Mounts, and plays the first element. */
export async function playing(html) {
  const page = await mount(html);
  page.el.play();
  return page;
}

/** Counts calls of `getComputedStyle`. Returns the function that stops, and gives the count. */
export function countStyleReads() {
  const { getComputedStyle } = window;
  let reads = 0;
  window.getComputedStyle = (...args) => (reads++, getComputedStyle(...args));
  return () => {
    window.getComputedStyle = getComputedStyle;
    return reads;
  };
}

/** Collects what would go to `console.warn` during each test of the calling suite. */
export function captureWarnings() {
  const warnings = [];
  const { warn } = console;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}

afterEach(() => {
  fixtureCleanup();
  return settle();
});
