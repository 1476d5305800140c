import { comparable } from '../common/comparable.js';

type Fields = Record<string, unknown>;

/** Fields that `event.detail` must have, or a test of the whole event. */
export type Match = Fields | { test(event: Event): unknown }['test'];

export const isMatch = (event: Event, match: Match): boolean =>
  typeof match === 'function' ? !!match(event) : hasFields((event as CustomEvent).detail, match);

const hasFields = (actual: unknown, expected: object): boolean =>
  Object.entries(expected).every(([name, value]) => isLike((actual as Fields)?.[name], value));

function isLike(actual: unknown, expected: unknown): boolean {
  if (comparable(actual) === comparable(expected)) return true;
  if (Array.isArray(expected)) {
    return (actual as unknown[])?.length === expected.length && hasFields(actual, expected);
  }
  return isRecord(expected) && hasFields(actual, expected);
}

/** A plain object with fields, from any window. Any other, such as a node, equals only itself. */
const isRecord = (value: unknown): value is Fields =>
  Object.keys(value ?? {}).length > 0 &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
