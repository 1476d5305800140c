import { defineConfig } from 'vite';

// Alpine's morph passes an element's class name to `createElement`.
const CLASS_NAMES = ['FlashOn', 'BlinkOn', 'Alias'];

/** Builds the classic script. The ES modules and their declarations come from `tsc`. */
export default defineConfig({
  build: {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: false,
    rolldownOptions: {
      input: 'src/script.ts',
      output: {
        format: 'iife',
        entryFileNames: 'flash-on.min.js',
        topLevelVar: false,
        // A classic script is read in the page's encoding.
        charset: 'ascii',
        minify: {
          compress: { keepNames: { class: true, function: false } },
          mangle: { reserved: CLASS_NAMES },
        },
        // Lit's browser build needs a DOM as it loads, and Node has none.
        postBanner: '/*! MIT. Lit: Google LLC, BSD-3-Clause */if(globalThis.HTMLElement)',
      },
    },
  },
});
