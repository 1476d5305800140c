import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from './support/run.js';

// The fixtures mark each wrong line as an expected error, so one that is accepted fails too.
for (const [checker, project] of [
  ['tsc', 'tsconfig.json'],
  ['vue-tsc', 'tsconfig.vue.json'],
]) {
  test(`${checker} accepts right templates and rejects wrong ones`, async () => {
    assert.equal(await run('npx', [checker, '-p', `test/e2e/fixtures/typings/${project}`]), '');
  });
}
