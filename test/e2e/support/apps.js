import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { freePort } from './free-port.js';
import { recipe } from './recipes.js';
import { run } from './run.js';

const env = {
  ...process.env,
  NG_CLI_ANALYTICS: 'false',
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
};

/** Copies one of test/more/apps, completes it with recipes from a page of the docs, and installs the tarball. */
export async function installApp(packed, name, recipes, page = 'frameworks') {
  const root = join(packed.scratch, name);
  cpSync(`test/more/apps/${name}`, root, { recursive: true });
  for (const path of recipes) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    // A recipe goes by its path in the app, or in `src`.
    writeFileSync(join(root, path), recipe(page, path.startsWith('src/') ? basename(path) : path));
  }
  const npm = (...args) => run('npm', args, { cwd: root, env });
  await npm('install', '--prefer-offline', '--no-audit', packed.tarball);

  return {
    root,
    npm,

    /** The typings must refuse this edit. */
    async expectRefusal(path, from, to, message, script = 'build') {
      const right = readFileSync(join(root, path), 'utf8');
      assert.ok(right.includes(from));
      writeFileSync(join(root, path), right.replace(from, to));
      await assert.rejects(npm('run', script), message);
      writeFileSync(join(root, path), right);
    },

    /** Runs the app's own server on the loopback address until the test ends, and returns its origin. */
    async serve(t, args, readyMessage) {
      const port = await freePort();
      const server = spawn(process.execPath, args, {
        cwd: root,
        env: { ...env, HOST: '127.0.0.1', PORT: port },
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      const exited = once(server, 'exit');
      t.after(() => server.kill('SIGKILL') && exited);
      await new Promise((resolve, reject) => {
        server.stdout.on('data', (output) => readyMessage.test(output) && resolve());
        exited.then(() => reject(new Error(`The ${name} server did not start.`)));
      });
      return `http://127.0.0.1:${port}`;
    },
  };
}
