// A sheet of one library's pieces, and the steps that run in it.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { compile } from 'tailwindcss';
import { PIECES } from './pieces.js';

export const CELL = { width: 290, height: 190 };
export const COLUMNS = 4;
export const sizeOf = (library) => ({
  width: COLUMNS * CELL.width,
  height: Math.ceil(Object.keys(PIECES[library]).length / COLUMNS) * CELL.height,
});

/** A piece goes inside the element, or only the part of it between bars does. */
function wrap(piece) {
  // These bring their own.
  if (piece.startsWith('<own-panel') || piece.includes('<flash-on')) return piece;
  const [before, content, after] = piece.includes('|') ? piece.split('|') : ['', piece, ''];
  return `${before}<flash-on>${content}</flash-on>${after}`;
}

async function assetsOf(library) {
  if (library === 'tailwind') {
    const compiler = await compile(
      `${readFileSync('test/more/node_modules/tailwindcss/index.css')} @custom-variant dark (.dark &);`,
    );
    return { css: compiler.build(Object.values(PIECES.tailwind).join(' ').split(/[\s"]/)) };
  }
  const { outputFiles } = await build({
    entryPoints: [`./test/more/gallery/libraries/${library}`],
    jsx: 'automatic',
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    write: false,
    outdir: 'out',
  });
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path.split('.').pop(), text]));
}

/** The routes of a library's light and dark sheets, and of the same on mini. */
export async function routesOf(library) {
  const { css = '', js = '' } = await assetsOf(library);
  const cells = Object.values(PIECES[library]).map(
    (piece) => `<section><i></i> ${wrap(piece)} <i></i><div><i></i></div></section>`,
  );
  const page = (scheme, build = 'flash-on') => `<!doctype html>
    <html lang="en" class="${scheme} wa-${scheme}" data-bs-theme="${scheme}" data-theme="${scheme}">
    <meta charset="utf-8"><link rel="icon" href="data:,">
    <style>${css}</style>
    <style>
      :root { color-scheme: ${scheme}; overflow: hidden }
      body { margin: 0; font-family: sans-serif; background: light-dark(#fff, #181818); color: light-dark(#111, #eee);
        display: grid; grid: auto-flow ${CELL.height}px / repeat(${COLUMNS}, ${CELL.width}px) }
      section { box-sizing: border-box; padding: 12px 25px }
      section i { float: none; font-size: 0 }
    </style>
    <script src="/dist/${build}.min.js"></script><script src="/${library}.js"></script>
    ${cells.join('')}`;
  return {
    [`/${library}.js`]: js,
    [`/${library}/light`]: page('light'),
    [`/${library}/dark`]: page('dark'),
    [`/${library}/light/mini`]: page('light', 'flash-on-mini'),
    [`/${library}/dark/mini`]: page('dark', 'flash-on-mini'),
  };
}

/** Waits for the components to come to rest. Returns where each marker is. */
export async function rest() {
  const frame = () => new Promise(requestAnimationFrame);
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((el) => [
      el,
      ...(el.shadowRoot ? within(el.shadowRoot) : []),
    ]);
  await frame().then(frame);
  const all = within(document);
  window.players = all.filter(({ localName }) => localName === 'flash-on');
  window.roots = [document, ...all.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  for (const el of window.players) el.cancel();
  // A component may keep an endless loader at hand.
  const entrances = window.roots
    .flatMap((root) => root.getAnimations())
    .filter(({ effect }) => effect.getTiming().iterations < Infinity);
  await Promise.all(entrances.map(({ finished }) => finished));
  await frame().then(frame);
  return [...document.querySelectorAll('section i')].flatMap((i) => [
    i.getBoundingClientRect().x,
    i.getBoundingClientRect().y,
  ]);
}

/** Plays every piece, and leaves the animations running on a long hold. Returns the markers too. */
export async function playToPeak(properties) {
  const frame = () => new Promise(requestAnimationFrame);
  const { style = '', ...options } = properties;
  // Mini has no hold, so its animations are paused at the peak.
  const isMini = !window.FlashOn.play;
  const timing = isMini ? { duration: '60s' } : { peak: null, duration: '40ms, 1s', hold: '60s' };
  for (const el of window.players) {
    Object.assign(el, { effect: null, ...timing, ...options });
    el.style.cssText = style;
    el.trigger = Number(el.trigger ?? 0) + 1;
  }
  const isRising = () =>
    window.roots
      .flatMap((root) => root.getAnimations())
      .some(({ currentTime, effect }) => effect.getTiming().duration > 60_000 && currentTime < 40);
  // If the first frame is late, a play's time is only right after the second.
  await frame();
  do await frame().then(frame);
  while (isRising());
  for (const animation of isMini ? window.roots.flatMap((root) => root.getAnimations()) : []) {
    if (animation.effect.getTiming().duration !== 30_000) continue;
    animation.pause();
    animation.currentTime = 30_000;
  }
  await frame();
  return [...document.querySelectorAll('section i')].flatMap((i) => [
    i.getBoundingClientRect().x,
    i.getBoundingClientRect().y,
  ]);
}
