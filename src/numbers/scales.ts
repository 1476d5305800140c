import { memoize } from '../common/memoize.js';
import { print, printUnit } from './language.js';

/** Suffixes that measure one thing, with what each multiplies by. A suffix may stand twice. */
export type Scale = [suffix: string, factor: number][];

const DAY_S = 86_400;
const DAYS = { day: DAY_S, week: 7 * DAY_S, year: 365 * DAY_S };
// Apart, because English writes both a minute and a month as `m`.
const CLOCK = { microsecond: 1e-6, millisecond: 1e-3, second: 1, minute: 60, hour: 3600, ...DAYS };
const CALENDAR = { month: 30.4 * DAY_S, ...DAYS };
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Every plural form of every power of ten that has a name. */
const COMPACT_SAMPLES = [1, 1.5, 2, 5].flatMap((lead) =>
  Array.from({ length: 12 }, (_, i) => lead * 10 ** (i + 3)),
);

function compactScale(lang: string): Scale {
  const scale: Scale = [['', 1]];
  for (const compactDisplay of ['short', 'long'] as const) {
    const options = { notation: 'compact', compactDisplay, useGrouping: false } as const;
    print(lang, options, COMPACT_SAMPLES).forEach((token, i) => {
      if (!token?.after) return;
      const lead = Number(token.digits.replace(/\D/, '.'));
      scale.push([token.after.trim(), Math.round(COMPACT_SAMPLES[i]! / lead)]);
    });
  }
  return scale;
}

const unitScale = (lang: string, factors: Record<string, number>): Scale =>
  Object.entries(factors).flatMap(([unit, factor]) =>
    printUnit(lang, unit).flatMap((token): Scale =>
      token?.after ? [[token.after.trim(), factor]] : [],
    ),
  );

/** A kilobyte is 1,000 bytes to some and 1,024 to others. */
const byteScales = (lang: string): Scale[] =>
  [1000, 1024].map((base) => [
    ...unitScale(lang, Object.fromEntries(BYTE_UNITS.map((unit, i) => [unit, base ** i]))),
    ['bytes', 1],
    ...[...'KMGT'].flatMap((prefix, i) =>
      ['B', 'iB', ''].map((ending): Scale[0] => [prefix + ending, base ** (i + 1)]),
    ),
  ]);

/** Spellings that people use and `Intl` does not. */
const OTHER_COUNTS: Scale = Object.entries({ k: 1e3, bn: 1e9 });
const OTHER_TIMES: Scale = Object.entries({ mins: 60, secs: 1, hrs: 3600, '\u00b5s': 1e-6 });
/** Without a currency, `m` may be metres. */
const MONEY: Scale = Object.entries({ '': 1, k: 1e3, m: 1e6, b: 1e9, bn: 1e9 });

const scalesIn = memoize((lang) => ({
  counts: [[...compactScale(lang), ...OTHER_COUNTS]],
  times: [[...unitScale(lang, CLOCK), ...OTHER_TIMES], unitScale(lang, CALENDAR)],
  bytes: byteScales(lang),
}));

/** The scales that may apply. English ones are used in every language, beside its own. */
export const scalesFor = (lang: string, isMoney: boolean, mayBeBytes: boolean): Scale[] =>
  ['en', lang]
    .map(scalesIn)
    .flatMap(({ counts, times, bytes }) =>
      isMoney ? [...counts, MONEY] : [...counts, ...times, ...(mayBeBytes ? bytes : [])],
    );

/** The ways in which wording starts with one of a scale's suffixes, as a whole word. */
export const splitsOf = (wording: string, scale: Scale) =>
  scale
    .filter(([suffix]) => wording.startsWith(suffix))
    .map(([suffix, factor]) => ({ suffix, factor, rest: wording.slice(suffix.length) }))
    .filter(({ suffix, rest }) => !suffix || !/^\p{LC}/u.test(rest));
