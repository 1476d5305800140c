// The element suite in the system's Firefox and WebKit. Playwright cannot drive those builds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from '../../scripts/chromium.mjs';
import base, { builtScript, elementSuite } from '../../web-test-runner.config.mjs';

const START_TIMEOUT_MS = 20_000;
const LAUNCH_ATTEMPTS = 3;
const FIREFOX_PREFS = {
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
  'toolkit.telemetry.enabled': false,
  'ui.prefersReducedMotion': 0,
};

function firefox(url, profile) {
  const prefs = Object.entries(FIREFOX_PREFS).map(
    ([key, value]) => `user_pref("${key}", ${value});`,
  );
  writeFileSync(join(profile, 'user.js'), prefs.join('\n'));
  const program = process.env.FIREFOX_PATH ?? onPath('firefox-esr') ?? onPath('firefox');
  if (!program) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  return [program, '--headless', '--no-remote', '--profile', profile, url];
}

function webkit(url) {
  const program =
    process.env.WEBKIT_PATH ??
    readdirSync('/usr/lib')
      .flatMap((arch) =>
        ['4.1', '4.0'].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`),
      )
      .find((path) => existsSync(path));
  if (!program || !onPath('xvfb-run')) throw new Error('Install webkit2gtk-driver and xvfb.');
  return ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1280x900x24', program, url];
}

/** Starts a browser with a throwaway profile for each test file. */
function launcher(name, command) {
  const running = new Map();
  const urls = new Map();

  async function close(id) {
    const { child, exited, profile } = running.get(id) ?? {};
    if (!running.delete(id)) return;
    if (child.exitCode === null) process.kill(-child.pid);
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }

  async function open(id, url) {
    const profile = mkdtempSync(join(tmpdir(), 'flash-on-'));
    const [program, ...args] = command(url, profile);
    const env = { ...process.env, HOME: profile };
    const child = spawn(program, args, { detached: true, stdio: 'ignore', env });
    running.set(id, { child, profile, exited: once(child, 'exit') });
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
  groups: undefined,
  files: elementSuite,
  testRunnerHtml: builtScript,
  browsers: [launcher('Firefox', firefox), launcher('WebKit', webkit)],
  concurrentBrowsers: 1,
  browserStartTimeout: START_TIMEOUT_MS * (LAUNCH_ATTEMPTS + 1),
  middleware: [reportPageLoads],
};
