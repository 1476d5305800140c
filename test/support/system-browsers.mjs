// The system's Firefox and WebKit. Playwright cannot drive those builds.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from '../../scripts/chromium.mjs';

export const XVFB = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1400x1700x24'];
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

/** Firefox's command line, once its preferences are in the profile. */
export function firefox(profile) {
  const prefs = Object.entries(FIREFOX_PREFS).map(
    ([key, value]) => `user_pref("${key}", ${value});`,
  );
  writeFileSync(join(profile, 'user.js'), prefs.join('\n'));
  const program = process.env.FIREFOX_PATH ?? onPath('firefox-esr') ?? onPath('firefox');
  if (!program) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  return [program, '--headless', '--no-remote', '--profile', profile];
}

export function miniBrowser() {
  const program =
    process.env.WEBKIT_PATH ??
    readdirSync('/usr/lib')
      .flatMap((arch) =>
        ['4.1', '4.0'].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`),
      )
      .find((path) => existsSync(path));
  if (!program || !onPath('xvfb-run')) throw new Error('Install webkit2gtk-driver and xvfb.');
  return program;
}

/** Runs `command(profile)` with a throwaway profile. Returns the way to end it. */
export function startWithProfile(command) {
  const profile = mkdtempSync(join(tmpdir(), 'flash-on-'));
  const [program, ...args] = command(profile);
  const env = { ...process.env, HOME: profile };
  const child = spawn(program, args, { detached: true, stdio: 'ignore', env });
  const exited = once(child, 'exit');
  // A browser that a failed test leaves behind must not keep the run from ending.
  child.unref();
  return async () => {
    child.ref();
    if (child.exitCode === null) process.kill(-child.pid);
    await exited;
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  };
}
