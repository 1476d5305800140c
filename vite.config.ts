// The two minified scripts. The modules and their declarations come from `tsc`.
import { defineConfig } from 'vite';

const FULL = { input: 'src/scripts/full.ts', file: 'flash-on.min.js' };
const MINI = { input: 'src/scripts/mini.ts', file: 'flash-on-mini.min.js' };

// Alpine's morph passes an element's class name to `createElement`.
const KEEP_CLASS_NAMES = {
  compress: { keepNames: { class: true, function: false } },
  mangle: { reserved: ['FlashOn', 'BlinkOn', 'Alias'] },
};

export default defineConfig(({ mode }) => {
  const { input, file } = mode === 'mini' ? MINI : FULL;
  return {
    build: {
      target: 'es2022',
      sourcemap: true,
      emptyOutDir: false,
      rolldownOptions: {
        input,
        output: {
          format: 'iife',
          entryFileNames: file,
          minify: KEEP_CLASS_NAMES,
          // A classic script is read in the page's encoding.
          charset: 'ascii',
          // Lit's browser build needs a DOM as it loads, and Node has none.
          postBanner: '/*! MIT. Lit: Google LLC, BSD-3-Clause */if(globalThis.HTMLElement)',
        },
      },
    },
  };
});
