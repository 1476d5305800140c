// node scripts/install.mjs demo test/more bench
// Installs each folder's own packages, unless they already match its lock file.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

for (const folder of process.argv.slice(2)) {
  const wanted = createHash('sha256')
    .update(readFileSync(join(folder, 'package.json')))
    .update(readFileSync(join(folder, 'package-lock.json')))
    .digest('hex');
  const stamp = join(folder, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) continue;

  console.error(`Installing the packages of ${folder}`);
  // npm reports to stderr, which keeps its lines out of the benchmark's tables.
  execSync('npm ci --include=dev --prefer-offline --no-audit --no-fund', {
    cwd: folder,
    stdio: ['ignore', process.stderr, process.stderr],
  });
  writeFileSync(stamp, wanted);
}
