import { discard } from '../../common/discard.js';
import type { Styles } from '../settings.js';
import { rgbaOf } from './color.js';
import { write, type Steps } from './steps.js';
import type { Surface } from './surface.js';

// What only trying can tell. A trial is an animation that is over before anything is painted.

/** Values that no page has by chance. */
const PROBES = {
  backgroundColor: '#01020304',
  boxShadow: '1px 2px #0001',
  backgroundSize: '7px',
  opacity: '0.987',
};
/** Colours that affect nothing else that is read. Not `column-rule-color`: a mix crashes Chromium. */
const COLOR_CARRIERS = ['textDecorationColor', 'caretColor', 'textEmphasisColor'] as const;
/** Colours that are the same on every element. */
const ABSOLUTE_COLOR = /^\s*(#\w+|\w+\([^a-z]*\)|(?!current)\w+)\s*$/i;

export type Lockable = keyof typeof PROBES;

export interface Question {
  surface: Surface;
  /** Does an `!important` rule hold any of these against animation? */
  properties: Lockable[];
  /** What do these come to on it? Three at most. */
  colors: (string | undefined)[];
}

export interface Answers {
  isLocked(surface: Surface, property: Lockable): boolean;
  colorOn(surface: Surface, color: string): ReturnType<typeof rgbaOf>;
}

export function* tryOut(questions: Question[]): Steps<Answers> {
  const locks = new Map<Surface, Lockable[]>();
  const resolved = new Map<Surface, Styles>();
  const trials = questions
    .map(({ surface, properties, colors }) => ({
      surface,
      properties,
      atRest: properties.map((name) => surface.style[name]),
      colors: colors.filter((color) => color && !ABSOLUTE_COLOR.test(color)) as string[],
    }))
    .filter(({ properties, colors }) => properties.length + colors.length);

  if (trials.length) {
    const animations = yield* write(() =>
      trials.map(({ surface: { element, pseudoElement }, properties, colors }) => {
        const keyframe = Object.fromEntries([
          ...properties.map((name) => [name, PROBES[name]]),
          ...colors.map((color, i) => [COLOR_CARRIERS[i], color]),
        ]) as Keyframe;
        const options = { duration: 1000, pseudoElement };
        return Element.prototype.animate.call(element, [keyframe, keyframe], options);
      }),
    );
    for (const { surface, properties, atRest, colors } of trials) {
      const { style } = surface;
      locks.set(
        surface,
        properties.filter((name, i) => style[name] === atRest[i]),
      );
      resolved.set(
        surface,
        Object.fromEntries(colors.map((color, i) => [color, style[COLOR_CARRIERS[i]!]])),
      );
    }
    yield* write(() => animations.forEach(discard));
  }
  return {
    isLocked: (surface, property) => !!locks.get(surface)?.includes(property),
    colorOn: (surface, color) => rgbaOf(resolved.get(surface)?.[color] ?? color),
  };
}
