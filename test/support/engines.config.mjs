// Both builds in the system's Firefox and WebKit.
import { once } from 'node:events';
import base, { builtScript, fullSuite, miniSuite } from '../../web-test-runner.config.mjs';
import { XVFB, firefox, miniBrowser, startWithProfile } from './system-browsers.mjs';

const START_TIMEOUT_MS = 20_000;
const LAUNCH_ATTEMPTS = 3;

/** Starts a browser with a throwaway profile for each test file. */
function launcher(name, command) {
  const running = new Map();
  const urls = new Map();

  async function close(id) {
    const stop = running.get(id);
    running.delete(id);
    await stop?.();
  }

  async function open(id, url) {
    running.set(
      id,
      startWithProfile((profile) => [...command(profile), url]),
    );
    return once(pageLoads, id, { signal: AbortSignal.timeout(START_TIMEOUT_MS) }).catch(
      () => false,
    );
  }

  return {
    name,
    type: 'system',
    isActive: (id) => running.has(id),
    getBrowserUrl: async (id) => urls.get(id),
    // Now and then a browser never loads the page. Only that is tried again, never a test.
    async startSession(id, url) {
      urls.set(id, url);
      for (let attempt = 0; attempt < LAUNCH_ATTEMPTS; attempt++) {
        if (await open(id, url)) return;
        await close(id);
      }
      throw new Error(`${name} did not start.`);
    },
    stopSession: (id) => close(id).then(() => ({})),
    stop: () => Promise.all([...running.keys()].map(close)),
  };
}

const pageLoads = new EventTarget();
const reportPageLoads = ({ query }, next) => {
  pageLoads.dispatchEvent(new Event(query['wtr-session-id'] ?? 'other'));
  return next();
};

export default {
  ...base,
  groups: [
    { name: 'full', files: fullSuite, testRunnerHtml: builtScript('flash-on') },
    { name: 'mini', files: miniSuite, testRunnerHtml: builtScript('flash-on-mini') },
  ],
  browsers: [launcher('Firefox', firefox), launcher('WebKit', () => [...XVFB, miniBrowser()])],
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: START_TIMEOUT_MS * (LAUNCH_ATTEMPTS + 1),
  middleware: [reportPageLoads],
};
