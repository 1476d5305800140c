// What the options take, and what is said of a value that will not do.

import { memoize } from '../common/memoize.js';
import {
  complain,
  keywordsAmong,
  parseDuration,
  parseEasing,
  parseFrom,
  parseWords,
} from '../common/option.js';
import type { Pace } from '../common/plays/play.js';
import { EFFECTS, type Effect } from './stand-ins.js';

interface Option<Value> {
  takes: string;
  /** It accepts all that the full build does. */
  parse(text: string): Value | undefined;
  /** Whether a value that has been parsed is beyond mini. */
  needsFull?(text: string, value: Value): boolean;
}

const option = <Value>(definition: Option<Value>) => definition;

const OPTIONS = {
  event: option({ takes: 'event names', parse: parseWords }),
  from: option({ takes: 'window, document or a selector', parse: parseFrom }),
  effect: option<(Effect | 'arrow')[]>({
    takes: `any of ${EFFECTS.join(', ')}, separated by spaces`,
    parse: memoize(keywordsAmong([...EFFECTS, 'arrow'])),
    needsFull: (_, effects) => effects.includes('arrow'),
  }),
  duration: option({
    takes: 'a time such as 600ms',
    parse: memoize(parseDuration),
    needsFull: (text) => text.includes(','),
  }),
  easing: option<Pace['easing']>({
    takes: 'a CSS easing',
    parse: memoize(parseEasing),
    needsFull: (_, [out, back]) => out === 'spring' || !!back,
  }),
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

/** An option's usable form, if it has one. A bad value gets a warning. */
export function parseOption<Name extends OptionName>(host: Element, name: Name, value: unknown) {
  const { takes, parse, needsFull } = OPTIONS[name] as Option<unknown>;
  let advice = `It takes ${takes}.`;
  try {
    const text = String(value ?? '').trim();
    if (!text) return;
    const parsed = parse(text);
    if (parsed && !needsFull?.(text, parsed)) return parsed as Parsed<Name>;
    if (parsed) advice = LOAD_FULL;
  } catch {
    // The warning says more than the platform's error would.
  }
  complain(host, name, value, advice);
}
