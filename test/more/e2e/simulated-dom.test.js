import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../../e2e/support/run.js';

for (const [entry, dom] of ['flash-on', 'flash-on/mini'].flatMap((entry) => [
  [entry, 'jsdom'],
  [entry, 'happy-dom'],
])) {
  test(`${entry} runs under ${dom}, with events and promises`, async () => {
    const output = await run(process.execPath, [
      'test/more/e2e/fixtures/simulated-dom.js',
      dom,
      entry,
    ]);
    assert.deepEqual(JSON.parse(output), [
      'start',
      false,
      'start up',
      true,
      'start',
      true,
      'resolved true',
    ]);
  });

  test(`${entry} under ${dom} ends two plays just when a fake clock reaches their end`, async () => {
    const fixture = 'test/more/e2e/fixtures/simulated-clock.js';
    assert.deepEqual(JSON.parse(await run(process.execPath, [fixture, dom, entry])), [
      [true, true],
      [false, false],
    ]);
  });
}
