import { esbuildPlugin } from '@web/dev-server-esbuild';
import { emulateMediaPlugin } from '@web/test-runner-commands/plugins';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launch, launchOptions } from './scripts/chromium.mjs';
import { bundleApps } from './test/support/bundle-apps.mjs';

/** What is in `both/` runs against each build, so that the two cannot drift apart. */
export const fullSuite = 'test/{both,elements,playback,triggers}/*.test.js';
export const miniSuite = 'test/{both,mini}/*.test.js';

/** The page loads the elements, so that one suite serves for the source and the built script. */
export const pageWith = (script) => (testFramework) => `<!doctype html>
  <html lang="en">
    <body>
      <script>globalThis.litIssuedWarnings = new Set(['dev-mode', 'multiple-versions']);</script>
      ${script}
      <script type="module" src="${testFramework}"></script>
    </body>
  </html>`;
export const builtScript = (name) => pageWith(`<script src="/dist/${name}.min.js"></script>`);
export const source = (path) => pageWith(`<script type="module" src="/src/${path}"></script>`);

// Fails at once, with advice, if the browser cannot start.
await (await launch()).close();

export default {
  groups: [
    { name: 'source', files: fullSuite, testRunnerHtml: source('index.ts') },
    { name: 'mini-script', files: miniSuite, testRunnerHtml: builtScript('flash-on-mini') },
  ],
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions })],
  concurrency: 2,
  nodeResolve: true,
  plugins: [
    bundleApps(),
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
    emulateMediaPlugin(),
  ],
  testFramework: { config: { timeout: 20_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('running in development mode'),
  coverageConfig: { include: ['src/**'] },
};
