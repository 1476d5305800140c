import { comparable } from './comparable.js';

type Fields = Record<string, unknown>;

/** Fields that `event.detail` must have, or a test of the whole event. */
export type Match = Fields | { test(event: Event): unknown }['test'];

export const matches = (event: Event, match: Match): boolean =>
  typeof match === 'function' ? !!match(event) : hasFields((event as CustomEvent).detail, match);

const hasFields = (actual: unknown, expected: object): boolean =>
  Object.entries(expected).every(([name, value]) => isLike((actual as Fields)?.[name], value));

function isLike(actual: unknown, expected: unknown): boolean {
  if (comparable(actual) === comparable(expected)) return true;
  if (Array.isArray(expected)) {
    return (actual as unknown[])?.length === expected.length && hasFields(actual, expected);
  }
  // An object with no fields to compare, such as a node or a date, must be the very same one.
  const hasAny = typeof expected === 'object' && Object.keys(expected ?? {}).length > 0;
  return hasAny && hasFields(actual, expected!);
}
