// node scripts/test-e2e.mjs main|rest
// Node 20 takes no glob, and would run every helper in a folder named `test`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

/** The paths that most changes touch. */
const MAIN = ['docs', 'hydration', 'loading', 'recipes'];

const wantsMain = process.argv[2] === 'main';
const files = readdirSync('test/e2e')
  .filter((name) => name.endsWith('.test.js') && MAIN.includes(name.split('.')[0]) === wantsMain)
  .map((name) => `test/e2e/${name}`);
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
