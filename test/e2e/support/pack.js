import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { after, before } from 'node:test';
import { run } from './run.js';

/** Gives a test file a scratch folder, with a repository and a tarball of the files as they are. */
export function usePackage() {
  const scratch = mkdtempSync(join(tmpdir(), 'flash-on-'));
  const repository = join(scratch, 'repository');
  const packed = { scratch, repository };

  before(async () => {
    const files = await run('git', [
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]);
    for (const file of files.split('\0').filter((file) => existsSync(file))) {
      cpSync(file, join(repository, file));
    }
    const git = (...args) =>
      run('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], { cwd: repository });
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '-m', 'Snapshot');

    // Packing builds. Doing that in the copy leaves dist/ alone for the tests running alongside.
    symlinkSync(resolve('node_modules'), join(repository, 'node_modules'), 'junction');
    await run('npm', ['pack', '--pack-destination', scratch], { cwd: repository });
    packed.tarball = join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  });
  after(() => rmSync(scratch, { recursive: true, force: true }));
  return packed;
}
