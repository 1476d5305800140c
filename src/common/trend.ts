/** The way a number moved. */
export type Trend = 'up' | 'down';

/** A text with more characters than this has no direction. */
export const MAX_LENGTH = 64;

const JAVASCRIPT_NUMBER = /^ *[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)? *$/i;

/** JavaScript's own numbers mean the same in every language. */
export const isPlainNumber = (value: unknown) =>
  typeof value === 'string' && value.length <= MAX_LENGTH && JAVASCRIPT_NUMBER.test(value);

export const compare = (from: number, to: number): Trend | undefined =>
  to > from ? 'up' : to < from ? 'down' : undefined;
