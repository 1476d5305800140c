import { attempt } from '../../common/share.js';

/**
 * Work that reads the page and writes to it in turn, and yields in between. Many are run in step,
 * so that the browser computes styles and layout once for all of them.
 */
export type Steps<Result = void> = Generator<void, Result, void>;

/** Takes each step for all before the next, and returns their results. One that throws drops out. */
export function* inStep<Result>(all: Steps<Result>[]): Steps<Result[]> {
  const results: Result[] = [];
  const advance = (steps: Steps<Result>) => {
    const { done, value } = steps.next();
    if (done) results.push(value);
    return !done;
  };
  let unfinished = all;
  while ((unfinished = unfinished.filter((steps) => attempt(() => advance(steps)))).length) yield;
  return results;
}

/** Takes a turn at writing, from between two reads. */
export function* write<Result>(change: () => Result): Steps<Result> {
  yield;
  const result = change();
  yield;
  return result;
}
