import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run } from '../../e2e/support/run.js';

// The fixtures mark each wrong line as an expected error, so one that is accepted fails too.
// They lie in the root package, so that they find `flash-on` through its `exports`.
for (const [checker, project] of [
  ['tsc', 'tsconfig.json'],
  ['tsc', 'tsconfig.mini.json'],
  ['tsc', 'tsconfig.both.json'],
  ['vue-tsc', 'tsconfig.vue.json'],
]) {
  test(`${checker} accepts what is right in ${project}, and rejects what is wrong`, async () => {
    assert.equal(
      await run('npx', ['--no', '--', checker, '-p', `../support/typings/${project}`], {
        cwd: 'test/more',
      }),
      '',
    );
  });
}
