import { closest } from '../common/locator.js';
import type { Trend } from '../common/trend.js';
import { divisorsOf, isCurrency, isSameUnit } from './language.js';
import { readNumber, type Reading } from './read-number.js';

const PLAIN_NUMBER = /^(?=.{1,64}$) *[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)? *$/i;

/** Reads a `trigger`. JavaScript's own numbers mean the same in every language. */
export function readValue(value: unknown): Reading | undefined {
  if (typeof value !== 'string') return;
  return PLAIN_NUMBER.test(value) ? { value: Number(value), unit: '' } : readNumber(value);
}

/** The way from one number to another. In any doubt there is none: a wrong colour misleads. */
export function trendOf(host: Element, a?: Reading, b?: Reading): Trend | undefined {
  if (!a || !b) return;

  const lang = () => closest(host, '[lang]')?.getAttribute('lang') ?? '';
  if (a.unit !== b.unit && !isSameUnit(a.unit, b.unit, lang())) return;
  // A sign that only one side has is a sign. One that both have may be mere punctuation.
  if (a.doubtful && b.doubtful && !isCurrency(a.unit, lang())) return;

  // A mark on both sides scales both alike, whatever it means.
  if (a.mark === b.mark) return compare(a.value, b.value);

  // Thousandths are whole numbers, so they scale exactly.
  const meanings = ({ value, mark }: Reading) =>
    mark ? divisorsOf(mark, lang()).map((divisor) => Math.round(value * 1000) / divisor) : [value];
  const trends = meanings(a).flatMap((before) =>
    meanings(b).map((after) => compare(before, after)),
  );
  if (new Set(trends).size === 1) return trends[0];
}

const compare = (before: number, after: number) =>
  after > before ? 'up' : after < before ? 'down' : undefined;
