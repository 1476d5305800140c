import { memoize } from '../common/memoize.js';
import { readNumber } from './read-number.js';

/** Between them, these amounts call for every plural form. */
const PLURAL_SAMPLES = [0, 1, 2, 4, 5, 11, 1.5, 1e6];

/** Amounts as a language writes them. None for an unknown one: the visitor's own is no guide. */
function print(lang: string, options: Intl.NumberFormatOptions, amounts = PLURAL_SAMPLES) {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(lang)[0]) {
      return amounts.map(
        new Intl.NumberFormat(lang, { ...options, numberingSystem: 'latn' }).format,
      );
    }
  } catch {
    // A malformed or empty `lang` is as good as none.
  }
  return [];
}

const unitsIn = (lang: string, options: Intl.NumberFormatOptions) =>
  print(lang, options).map((text) => readNumber(text)?.unit);

/** One number, plain and as money: some languages use other marks for that. */
const sampleOf = memoize((lang) =>
  [
    print(lang, {}, [11222.33]),
    print(lang, { style: 'currency', currency: 'EUR' }, [11222.33]),
  ].join(),
);

/** What the digits of `1,234` or `1.234` may have to be divided by in a language. */
export function divisorsOf(mark: string, lang: string): number[] {
  const groups = sampleOf(lang).includes(`1${mark}2`);
  const divides = sampleOf(lang).includes(`2${mark}3`);
  return groups === divides ? [1, 1000] : groups ? [1] : [1000];
}

const currenciesOf = memoize((lang) =>
  Intl.supportedValuesOf('currency').flatMap((currency) => [
    currency,
    ...unitsIn(lang, { style: 'currency', currency }),
  ]),
);

export const isCurrency = (unit: string, lang: string) =>
  /^\p{Lu}*\p{Sc}$/u.test(unit) || (!!unit && currenciesOf(lang).includes(unit));

/** For each measure that `Intl` can name, its forms in a language: `foot` and `feet`. */
const measuresOf = memoize((lang) =>
  Intl.supportedValuesOf('unit').flatMap((unit) =>
    (['long', 'short', 'narrow'] as const).map((unitDisplay) =>
      unitsIn(lang, { style: 'unit', unit, unitDisplay }),
    ),
  ),
);

/** Drops the commonest plural endings of western Europe. */
const stemOf = (unit: string) => unit.replace(/(?<=\p{L}{3})[eisyn]{1,3}$/u, '');

/** Whether two units are the singular and plural of one: `item` and `items`, not `MB` and `GB`. */
export const isSameUnit = (a: string, b: string, lang: string) =>
  stemOf(a) === stemOf(b) ||
  measuresOf(lang).some((forms) => forms.includes(a) && forms.includes(b));
