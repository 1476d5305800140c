// Node 20 takes no glob, and would run every helper in a folder named `test`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const files = readdirSync('test/e2e')
  .filter((name) => name.endsWith('.test.js'))
  .map((name) => `test/e2e/${name}`);
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', ...files], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
