import { attempt } from '../../common/share.js';

/**
 * Work that reads the page and writes to it in turn, and yields in between. Many are run in step,
 * so that the browser computes styles and layout once for all of them.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Takes each step for all before the next. One that throws drops out. */
export function runInStep(all: Steps[]) {
  while (all.length) all = all.filter((steps) => attempt(() => !steps.next().done));
}

/** Takes a turn at writing, from between two reads. */
export function* write<Result>(change: () => Result): Steps<Result> {
  yield;
  const result = change();
  yield;
  return result;
}
