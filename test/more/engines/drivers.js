// Just enough WebDriver to load a page, run a function in it and take its picture.
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import WebSocket from 'ws';
import { launch } from '../../../scripts/chromium.mjs';
import { freePort } from '../../e2e/support/free-port.js';
import { XVFB, firefox, miniBrowser, startWithProfile } from '../../support/system-browsers.mjs';

const CONNECT_ATTEMPTS = 100;

/** Starts a program that listens on a port, and connects. Nothing announces when it is ready. */
async function drive(command, connect) {
  const port = await freePort();
  const close = startWithProfile((profile) => command(profile, port));
  for (let attempt = 1; ; attempt++) {
    try {
      return { close, connection: await connect(port) };
    } catch (error) {
      if (attempt === CONNECT_ATTEMPTS) throw await close().then(() => error);
      await delay(200);
    }
  }
}

const callOf = (work, argument) => `(${work})(${JSON.stringify(argument)})`;

/** Over WebDriver BiDi, which Firefox speaks by itself. */
export async function Firefox() {
  const { close, connection: socket } = await drive(
    (profile, port) => [...firefox(profile), `--remote-debugging-port=${port}`],
    async (port) => {
      const socket = new WebSocket(`ws://127.0.0.1:${port}/session`);
      return once(socket, 'open').then(() => socket);
    },
  );
  let id = 0;
  async function send(method, params) {
    socket.send(JSON.stringify({ id: ++id, method, params }));
    const [reply] = await once(socket, 'message');
    const { result, message } = JSON.parse(reply);
    if (!result || result.exceptionDetails)
      throw new Error(message ?? result.exceptionDetails.text);
    return result;
  }
  await send('session.new', { capabilities: {} });
  const { context } = await send('browsingContext.create', { type: 'tab' });
  return {
    close,
    async open(url, viewport) {
      await send('browsingContext.setViewport', { context, viewport });
      await send('browsingContext.navigate', { context, url, wait: 'complete' });
    },
    async evaluate(work, argument) {
      const expression = `${callOf(work, argument)}.then(JSON.stringify)`;
      const { result } = await send('script.evaluate', {
        expression,
        target: { context },
        awaitPromise: true,
      });
      return JSON.parse(result.value);
    },
    screenshot: async () =>
      Buffer.from((await send('browsingContext.captureScreenshot', { context })).data, 'base64'),
  };
}

export async function WebKit() {
  const { close, connection: origin } = await drive(
    (_profile, port) => [...XVFB, 'WebKitWebDriver', `--port=${port}`],
    (port) => fetch(`http://127.0.0.1:${port}/status`).then(() => `http://127.0.0.1:${port}`),
  );
  async function send(path, body) {
    const response = await fetch(
      origin + path,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  }
  const options = { binary: miniBrowser(), args: ['--automation'] };
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: { 'webkitgtk:browserOptions': options } },
  });
  const session = `/session/${sessionId}`;
  await send(`${session}/window/rect`, { width: 1300, height: 1600 });
  return {
    close,
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (work, argument) =>
      send(`${session}/execute/sync`, { script: `return ${callOf(work, argument)}`, args: [] }),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), 'base64'),
  };
}

export async function Chromium() {
  const browser = await launch();
  const page = await browser.newPage();
  return {
    close: () => browser.close(),
    open: (url, viewport) => page.setViewportSize(viewport).then(() => page.goto(url)),
    evaluate: (work, argument) => page.evaluate(work, argument),
    screenshot: () => page.screenshot(),
  };
}
