import { esbuildPlugin } from '@web/dev-server-esbuild';
import { emulateMediaPlugin } from '@web/test-runner-commands/plugins';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launch, launchOptions } from './scripts/chromium.mjs';
import { bundleApps } from './test/support/bundle-apps.mjs';

export const elementSuite = 'test/{elements,playback,triggers}/*.test.js';

/** The page loads the elements, so that one suite serves for the source and the built script. */
export const pageWith = (script) => (testFramework) => `<!doctype html>
  <html lang="en">
    <body>
      <script>globalThis.litIssuedWarnings = new Set(['dev-mode', 'multiple-versions']);</script>
      ${script}
      <script type="module" src="${testFramework}"></script>
    </body>
  </html>`;
export const builtScript = pageWith('<script src="/dist/flash-on.min.js"></script>');
const source = pageWith('<script type="module" src="/src/index.ts"></script>');

// Fails at once, with advice, if the browser cannot start.
await (await launch()).close();

export default {
  groups: [
    { name: 'source', files: elementSuite, testRunnerHtml: source },
    {
      name: 'script',
      files: [elementSuite, 'test/frameworks/*.test.js'],
      testRunnerHtml: builtScript,
    },
  ],
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions })],
  concurrency: 1,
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
