// Each suite on the form of its build that `npm test` leaves out, and the frameworks on both scripts.
import base, { builtScript, fullSuite, miniSuite, source } from '../../web-test-runner.config.mjs';

const frameworks = 'test/more/frameworks/*.test.js';

export default {
  ...base,
  groups: [
    { name: 'script', files: [fullSuite, frameworks], testRunnerHtml: builtScript('flash-on') },
    { name: 'mini', files: miniSuite, testRunnerHtml: source('mini/index.ts') },
    { name: 'mini-script', files: frameworks, testRunnerHtml: builtScript('flash-on-mini') },
  ],
};
