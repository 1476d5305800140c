import { animateElement, discard } from '../../common/animation.js';
import { matches } from '../../common/nodes.js';
import type { Styles } from '../../common/looks.js';
import { rgbaOf, type Rgba } from '../../common/color.js';
import { likenessOf, type Lessons } from './lessons.js';
import { write, type Steps } from './steps.js';
import type { Surface } from './surface.js';

// What only trying can tell. A trial is an animation that is over before anything is painted.

/** Values that no page has by chance. */
const PROBES = {
  backgroundColor: '#01020304',
  boxShadow: '1px 2px #0001',
  backgroundSize: '7px',
  opacity: '0.987',
  transform: 'scale(0.987)',
  filter: 'sepia(0.01)',
  scale: '0.987',
  translate: '0.01px',
  outlineStyle: 'groove',
  outlineWidth: '17px',
  outlineColor: '#01020304',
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
  colorOn(surface: Surface, color: string): Rgba;
}

/** `known` holds the locks of surfaces that were tried before. Those that look the same are spared. */
export function* tryOut(
  questions: Question[],
  known: Lessons['locks'] = new Map(),
): Steps<Answers> {
  const locks = new Map<Surface, string[] | undefined>();
  const resolved = new Map<Surface, Styles>();
  const trials = questions.flatMap(({ surface, properties, colors }) => {
    const unknown = colors.filter((color) => color && !ABSOLUTE_COLOR.test(color)) as string[];
    if (!unknown.length && !properties.length) return [];
    const atRest = properties.map((name) => surface.style[name]);
    // Rules for `:focus` are the ones that most often insist.
    const look = likenessOf(surface, [
      ...properties,
      ...atRest,
      matches(surface.element, ':focus'),
    ]);
    locks.set(surface, known.get(look));
    return unknown.length || !known.has(look) ? { surface, properties, atRest, look, unknown } : [];
  });

  if (trials.length) {
    const animations = yield* write(() =>
      trials.map(({ surface: { element, pseudoElement }, properties, unknown }) => {
        const keyframe = Object.fromEntries([
          ...properties.map((name) => [name, PROBES[name]]),
          ...unknown.map((color, i) => [COLOR_CARRIERS[i], color]),
        ]) as Keyframe;
        const options = { duration: 1000, pseudoElement };
        return animateElement(element, [keyframe, keyframe], options);
      }),
    );
    for (const { surface, properties, atRest, look, unknown } of trials) {
      const { style } = surface;
      const locked = properties.filter((name, i) => style[name] === atRest[i]);
      known.set(look, locked);
      locks.set(surface, locked);
      const colors = unknown.map((color, i) => [color, style[COLOR_CARRIERS[i]!]] as const);
      resolved.set(surface, Object.fromEntries(colors));
    }
    yield* write(() => animations.forEach(discard));
  }
  return {
    isLocked: (surface, property) => !!locks.get(surface)?.includes(property),
    colorOn: (surface, color) => rgbaOf(resolved.get(surface)?.[color] ?? color),
  };
}
