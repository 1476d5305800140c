import { defineConfig } from 'vite';
import { mangleProps } from './scripts/internal-names.ts';
import { trimLit } from './scripts/trim-lit.ts';

// Alpine's morph passes an element's class name to `createElement`.
const CLASS_NAMES = ['FlashOn', 'BlinkOn', 'Alias'];

/** Builds the classic script. The ES modules and their declarations come from `tsc`. */
export default defineConfig({
  plugins: [trimLit()],
  build: {
    target: 'es2022',
    sourcemap: true,
    emptyOutDir: false,
    rolldownOptions: {
      input: 'src/index.ts',
      // Importing `lit` would bring in lit-html, which is unused and creates a Trusted Types policy.
      treeshake: {
        moduleSideEffects: (id) => !id.includes('node_modules'),
        propertyReadSideEffects: false,
      },
      output: {
        format: 'iife',
        entryFileNames: 'flash-on.min.js',
        topLevelVar: false,
        minify: {
          compress: { keepNames: { class: true, function: false } },
          mangle: { reserved: CLASS_NAMES },
          mangleProps,
        },
        // Lit's browser build needs a DOM as it loads, and Node has none.
        postBanner: '/*! MIT. Lit: Google LLC, BSD-3-Clause */if(globalThis.HTMLElement)',
      },
    },
  },
});
