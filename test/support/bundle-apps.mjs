import { build } from 'esbuild';

/** Where a bundle looks for what the root package does not have. */
export const nodePaths = ['test/more/node_modules'];
export const REACT_18 = { react: 'react18', 'react-dom': 'react-dom18' };

/** Bundles a module for the browser, with development builds of the frameworks, which warn. */
export async function bundle(path, alias = {}) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    nodePaths,
    // Sinon's clock asks for this only in Node.
    external: ['util'],
    alias: { vue: 'vue/dist/vue.esm-bundler.js', ...alias },
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
    },
  });
  return outputFiles[0].text;
}

/** Serves the framework apps bundled, because React is not published as ES modules. */
export const bundleApps = () => ({
  name: 'bundle-apps',
  async serve({ path, query }) {
    if (!/^\/test\/.+\/apps\//.test(path)) return;
    const alias = 'react18' in query ? REACT_18 : {};
    return { body: await bundle(`.${path}`, alias), type: 'js' };
  },
});
