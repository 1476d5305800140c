import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { cart } from './server/cart.js';
import { downloads } from './server/downloads.js';
import { header } from './server/header.js';
import { orderFeed } from './server/order-feed.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  base: './',
  plugins: [header(), downloads(), orderFeed(), cart()],
  resolve: {
    // The Vue page compiles its template in the browser, as the Angular page does.
    alias: {
      'flash-on/mini': here('../src/mini/index.ts'),
      'flash-on': here('../src/index.ts'),
      vue: 'vue/dist/vue.esm-bundler.js',
    },
    // Without `development`, so that Lit runs as it does for users.
    conditions: ['module', 'browser'],
  },
  define: {
    __VUE_OPTIONS_API__: false,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
  build: {
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      input: [
        'index',
        'mini',
        'components',
        'grid',
        'list',
        'alarms',
        'inbox',
        'server',
        'cart',
        'vue',
        'angular',
      ].map((page) => here(`${page}.html`)),
    },
  },
});
