import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions } from '../../../scripts/chromium.mjs';

/** Starts Chromium with the DevTools protocol on a pipe. */
function connect(t) {
  const profile = mkdtempSync(join(tmpdir(), 'flash-on-'));
  const flags = [
    '--headless',
    // Chromium will not start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--no-first-run',
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ];
  const child = spawn(launchOptions.executablePath, [...launchOptions.args, ...flags], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const messages = new EventEmitter();
  let pending = '';
  child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const parts = (pending + chunk).split('\0');
    pending = parts.pop();
    for (const message of parts.map((part) => JSON.parse(part)))
      messages.emit(message.id ?? message.method, message);
  });

  let lastId = 0;
  async function send(method, params, sessionId) {
    child.stdio[3].write(`${JSON.stringify({ id: ++lastId, method, params, sessionId })}\0`);
    const [{ result, error }] = await once(messages, lastId, {
      signal: AbortSignal.timeout(60_000),
    });
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
  t.after(async () => {
    await Promise.all([send('Browser.close'), once(child, 'exit')]);
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  return { send, messages };
}

/** Loads a page, runs a script and hides the tab. Playwright cannot: it keeps its pages visible. */
export async function openHiddenTab(t, url, script) {
  const { send, messages } = connect(t);
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
  const tab = {
    send: (method, params) => send(method, params, sessionId),
    async evaluate(expression) {
      const { result, exceptionDetails } = await tab.send('Runtime.evaluate', {
        expression,
        awaitPromise: true,
      });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
  };
  await tab.send('Page.enable');
  await Promise.all([once(messages, 'Page.loadEventFired'), tab.send('Page.navigate', { url })]);
  await tab.evaluate(script);
  const { windowId } = await send('Browser.getWindowForTarget', { targetId });
  const setState = (windowState) =>
    send('Browser.setWindowBounds', { windowId, bounds: { windowState } });
  tab.show = () => setState('normal');
  await setState('minimized');
  await tab.evaluate(
    "document.hidden || new Promise((hidden) => addEventListener('visibilitychange', hidden))",
  );
  return tab;
}
