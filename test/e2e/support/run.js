import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Runs a program and returns its output. If it fails, the error holds all that it printed. */
export async function run(program, args, { input, ...options } = {}) {
  try {
    const running = promisify(execFile)(program, args, options);
    running.child.stdin.end(input);
    return (await running).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}
