// LiveView's and Livewire's ways of patching a page, with no server of either kind.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { WebSocketServer } from 'ws';
import { recipe } from '../../e2e/support/recipes.js';
import { SCRIPT, library, takePlays, useSite } from '../../e2e/support/site.js';

const site = useSite();
const VERSION = JSON.parse(
  readFileSync('test/more/node_modules/phoenix_live_view/package.json'),
).version;

test("LiveView's client, against a mock socket", async (t) => {
  // A template reaches the client as its fixed parts, and the values between them.
  const statics = `${recipe('server-rendered', 'live.heex')}<button phx-click="go">Go</button>`
    .replace('trigger={@count}', 'trigger="{@count}"')
    .replace('{Jason.encode!(%{id: @row.id})}', `'{"id":7}'`)
    .replace('{@row.name}', 'Tea')
    .split('{@count}');
  const diffOf = (count, savedId) => ({
    0: `${count}`,
    1: `${count}`,
    e: savedId && [['saved', { id: savedId }]],
  });
  const steps = [
    [diffOf(6), ['count up']],
    [diffOf(6, 8), []],
    [diffOf(4, 7), ['count down', 'row']],
  ];

  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => server.close());
  await once(server, 'listening');
  let diff;
  server.on('connection', (socket) =>
    socket.on('message', (message) => {
      const [joinRef, ref, topic, event] = JSON.parse(message);
      const responses = {
        phx_join: { rendered: { ...diffOf(5), s: statics }, liveview_version: VERSION },
        event: { diff },
      };
      socket.send(
        JSON.stringify([
          joinRef,
          ref,
          topic,
          'phx_reply',
          { status: 'ok', response: responses[event] ?? {} },
        ]),
      );
    }),
  );

  const page = await site.show(
    `<div id="view" data-phx-main data-phx-session="session" data-phx-static="">${statics.join('5')}</div>
    <script>new LiveView.LiveSocket('ws://127.0.0.1:${server.address().port}/live', Phoenix.Socket).connect()</script>`,
    SCRIPT +
      library('phoenix/priv/static/phoenix.js') +
      library('phoenix_live_view/priv/static/phoenix_live_view.js'),
  );
  await page.waitForSelector('.phx-connected');
  assert.deepEqual(await takePlays(page), []);
  for (const [next, plays] of steps) {
    diff = next;
    await page.click('button');
    await page.waitForSelector('button:not(.phx-click-loading)');
    assert.deepEqual(await takePlays(page), plays);
  }
});

test("Alpine's morph, as Livewire uses it", async () => {
  const render = (count) =>
    `<div id="component">${recipe('server-rendered', 'post.blade.php')}</div>`
      .replaceAll('{{ $count }}', count)
      .replace('{{ $post->id }}', 7)
      .replace('{{ $post->title }}', count > 5 ? '<b>Tea</b>' : 'Tea');
  const page = await site.show(
    render(5) + library('@alpinejs/morph/dist/cdn.js') + library('alpinejs/dist/cdn.js'),
  );
  for (const [count, plays] of [
    [5, []],
    [6, ['count up']],
    [6, []],
    [4, ['count down']],
  ]) {
    await page.evaluate((html) => void window.Alpine.morph(window.component, html), render(count));
    assert.deepEqual(await takePlays(page), plays);
  }
  await page.evaluate(() => {
    for (const [target, id] of [
      [window.component, 7],
      [window, 7],
      [window, 8],
    ]) {
      target.dispatchEvent(new CustomEvent('post.saved', { detail: { id } }));
    }
  });
  assert.deepEqual(await takePlays(page), ['post', 'post']);
});
