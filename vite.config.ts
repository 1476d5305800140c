import { defineConfig, type Rolldown } from 'vite';

// Alpine's morph passes an element's class name to `createElement`.
const CLASS_NAMES = ['FlashOn', 'BlinkOn', 'Alias'];
const compress = { keepNames: { class: true, function: false } };
// A classic script is read in the page's encoding.
const ascii = { charset: 'ascii', topLevelVar: false };

const script = (input: string, entryFileNames: string): Rolldown.RolldownOptions => ({
  input,
  output: {
    ...ascii,
    format: 'iife',
    entryFileNames,
    minify: { compress, mangle: { reserved: CLASS_NAMES } },
    // Lit's browser build needs a DOM as it loads, and Node has none.
    postBanner: '/*! MIT. Lit: Google LLC, BSD-3-Clause */if(globalThis.HTMLElement)',
  },
});

/** What each `--mode` builds. Full's ES modules and all declarations come from `tsc`. */
const BUILDS: Record<string, Rolldown.RolldownOptions> = {
  production: script('src/script.ts', 'flash-on.min.js'),
  'mini-script': script('src/script-mini.ts', 'flash-on-mini.min.js'),
  // One module with its constants folded, which not every bundler does across files.
  'mini-module': {
    input: 'src/mini/index.ts',
    external: '@lit/reactive-element',
    preserveEntrySignatures: 'strict',
    output: {
      ...ascii,
      entryFileNames: 'flash-on-mini.js',
      minify: { compress, mangle: false, codegen: { removeWhitespace: false } },
    },
  },
};

export default defineConfig(({ mode }) => ({
  build: { target: 'es2022', sourcemap: true, emptyOutDir: false, rolldownOptions: BUILDS[mode] },
}));
