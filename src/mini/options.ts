// What the options take, and what is said of a value that will not do.

import {
  complain,
  keywordsAmong,
  parseCssEasing,
  parseFrom,
  parseTime,
  parseWords,
} from '../common/option.js';
import { EFFECTS } from './stand-ins.js';

const OPTIONS = {
  event: { takes: 'event names', parse: parseWords },
  from: { takes: 'window, document or a selector', parse: parseFrom },
  effect: { takes: EFFECTS.join(', '), parse: keywordsAmong(EFFECTS) },
  duration: { takes: 'a time such as 600ms', parse: parseTime },
  easing: { takes: 'a CSS easing', parse: parseCssEasing },
};

export type OptionName = keyof typeof OPTIONS;
type Parsed<Name extends OptionName> = ReturnType<(typeof OPTIONS)[Name]['parse']>;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];
export const FLAGS = ['watch', 'disabled'] as const;

export const isOption = (name: string): name is OptionName => name in OPTIONS;

/** Mini takes these only to say that it lacks them. */
export const FULL_ONLY = [
  'appear',
  'by',
  'each',
  'hold',
  'match',
  'peak',
  'remember',
  'repeat',
  'retrigger',
  'source',
  'storage',
  'target',
  'while',
] as const;
export const LOAD_FULL = 'Load the full build instead.';

/** Full has an effect and an easing more, and takes two times or two easings with a comma. */
const isForFull = (text: string) =>
  ['arrow', 'spring', ','].some((sign) => text.toLowerCase().includes(sign));

/** An option's usable form, if it has one. A bad value gets a warning. */
export function parseOption<Name extends OptionName>(host: Element, name: Name, value: unknown) {
  const { takes, parse } = OPTIONS[name];
  let text = '';
  try {
    text = String(value ?? '').trim();
    if (!text) return;
    const parsed = parse(text);
    if (parsed !== undefined) return parsed as Parsed<Name>;
  } catch {
    // The warning says more than the platform's error would.
  }
  complain(host, name, value, isForFull(text) ? LOAD_FULL : `It takes ${takes}.`);
}
