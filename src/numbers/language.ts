import { memoize } from '../common/memoize.js';
import { tidy, tokenize, type Token } from './tokens.js';

/** Between them, these amounts call for every plural form. */
const PLURAL_SAMPLES = [0, 1, 2, 4, 5, 11, 1.5, 1e6];

/** Amounts as a language writes them. None for an unknown one: the visitor's own is no guide. */
export function print(
  lang: string,
  options: Intl.NumberFormatOptions,
  amounts = PLURAL_SAMPLES,
): (Token | undefined)[] {
  try {
    if (Intl.NumberFormat.supportedLocalesOf(lang)[0]) {
      const { format } = new Intl.NumberFormat(lang, { ...options, numberingSystem: 'latn' });
      return amounts.map((amount) => tokenize(tidy(format(amount)))[0]);
    }
  } catch {
    // A malformed or empty `lang` is as good as none.
  }
  return [];
}

/** A unit's long, short and narrow forms, singular and plural. */
export const printUnit = (lang: string, unit: string) =>
  (['long', 'short', 'narrow'] as const).flatMap((unitDisplay) =>
    print(lang, { style: 'unit', unit, unitDisplay }),
  );

/** Wording without signs, punctuation or spaces. */
export const unitIn = (wording: string) => wording.replace(/[-\u2212+()., ]/g, '');

const unitsOf = (tokens: (Token | undefined)[]) =>
  tokens.map((token) => token && unitIn(token.before + token.after));

/** One number, plain and as money: some languages use other marks for that. */
const samplesOf = memoize((lang) =>
  [{}, { style: 'currency', currency: 'EUR' } as const]
    .map((options) => print(lang, options, [11222.33])[0]?.digits)
    .join(),
);

/** What the digits of `1,234` or `1.234` may have to be multiplied by, read as a fraction. */
export function factorsOfMark(mark: string, lang: string): number[] {
  const groups = samplesOf(lang).includes(`1${mark}2`);
  const divides = samplesOf(lang).includes(`2${mark}3`);
  return groups === divides ? [1, 1000] : groups ? [1000] : [1];
}

const currenciesOf = memoize((lang) =>
  Intl.supportedValuesOf('currency').flatMap((currency) => [
    currency,
    ...unitsOf(print(lang, { style: 'currency', currency })),
  ]),
);

export const isCurrency = (unit: string, lang: string) =>
  /^\p{Lu}*\p{Sc}$/u.test(unit) || (!!unit && currenciesOf(lang).includes(unit));

/** For each measure that `Intl` can name, its forms in a language: `foot` and `feet`. */
const measuresOf = memoize((lang) =>
  Intl.supportedValuesOf('unit').map((unit) => unitsOf(printUnit(lang, unit))),
);

/** Drops the commonest plural endings of western Europe. */
const stemsOf = (wording: string) =>
  unitIn(wording.replace(/(?<=\p{L}{3})[eisyn]{1,3}(?!\p{L})/gu, ''));

/** Whether two wordings differ at most as singular and plural do: `item` and `items`. */
export const isSameWording = (a: string, b: string, lang: string) =>
  unitIn(a) === unitIn(b) ||
  stemsOf(a) === stemsOf(b) ||
  measuresOf(lang).some((forms) => forms.includes(unitIn(a)) && forms.includes(unitIn(b)));
