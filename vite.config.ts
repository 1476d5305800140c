import { defineConfig, type Rolldown } from 'vite';
import { innerNames } from './scripts/inner-names.mjs';

// Alpine's morph passes an element's class name to `createElement`.
const CLASS_NAMES = ['FlashOn', 'BlinkOn', 'Alias'];
const compress = { keepNames: { class: true, function: false } };
const mangleProps = { include: new RegExp(`^(${innerNames().join('|')})$`) };
// A classic script is read in the page's encoding.
const ascii = { charset: 'ascii', topLevelVar: false };

const script = (input: string, entryFileNames: string): Rolldown.RolldownOptions => ({
  input,
  output: {
    ...ascii,
    format: 'iife',
    entryFileNames,
    minify: { compress, mangleProps, mangle: { reserved: CLASS_NAMES } },
    // Lit's browser build needs a DOM as it loads, and Node has none.
    postBanner: '/*! MIT. Lit: Google LLC, BSD-3-Clause */if(globalThis.HTMLElement)',
  },
});

/** One module with its constants folded and its inner names shortened, which no bundler would do. */
const module = (input: string, entryFileNames: string): Rolldown.RolldownOptions => ({
  input,
  external: '@lit/reactive-element',
  preserveEntrySignatures: 'strict',
  output: {
    ...ascii,
    entryFileNames,
    minify: { compress, mangle: false, mangleProps, codegen: { removeWhitespace: false } },
  },
});

/** What each `--mode` builds. The other modules and all declarations come from `tsc`. */
const BUILDS: Record<string, Rolldown.RolldownOptions> = {
  production: script('src/script.ts', 'flash-on.min.js'),
  'mini-script': script('src/script-mini.ts', 'flash-on-mini.min.js'),
  module: module('src/elements.ts', 'elements.js'),
  'mini-module': module('src/mini/index.ts', 'flash-on-mini.js'),
};

export default defineConfig(({ mode }) => ({
  build: { target: 'es2022', sourcemap: true, emptyOutDir: false, rolldownOptions: BUILDS[mode] },
}));
