import { distance, over, type Rgba } from '../../common/color.js';
import { contrast, faded } from '../inspect/colors.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import type { Answers } from '../inspect/trials.js';
import type { Fill } from './peak.js';
import type { Plan } from './plan.js';

/** The shares of a tint's own alpha to try. */
const STRENGTHS = [1, 0.75, 0.5, 0.3];
/** Text keeps this contrast, or this share of what it has at rest if that is less. */
const READABLE = { contrast: 3, share: 0.75 };
/** A weakened tint has to change its backdrop by this many levels. */
const VISIBLE_LEVELS = 24;

/** A thin tint of near-black is muddy. These are as vivid as near-white text allows at 4.5:1. */
const ON_DARK = {
  plain: [160, 110, 0, 0.85],
  up: [0, 138, 48, 0.85],
  down: [220, 24, 24, 0.85],
} satisfies Record<string, Rgba>;
const DARK_LEVELS = 48;

/** A fill's colour on a part, if it is one that lies over the colour at rest and lets it through. */
export function layerOn(
  part: Part,
  fill: Fill,
  strength: number,
  answers: Answers,
  page: PageReader,
) {
  // The weakest tint is for faint text, which only the thin colour leaves readable.
  const isOnDark =
    strength > STRENGTHS.at(-1)! &&
    fill.source === 'default' &&
    Math.max(...page.backdropOf(part)) <= DARK_LEVELS;
  const color = isOnDark ? ON_DARK[fill.trend ?? 'plain'] : answers.colorOn(part, fill.color);
  if (fill.source !== 'peak' && color[3] > 0 && color[3] < 1) return faded(color, strength);
}

/** One strength for all the tints of a play: the most that keeps its text readable, if that shows. */
export function strengthFor(plans: Plan[], answers: Answers, page: PageReader) {
  function suits(part: Part, fill: Fill, strength: number): boolean {
    const layer = layerOn(part, fill, strength, answers, page);
    if (!layer) return true;
    const backdrop = page.backdropOf(part);
    const tinted = over(layer, backdrop);
    const { color } = fill.styles;
    const texts = color ? [answers.colorOn(part, color)] : part.textColors;
    const leastFor = (text: Rgba) =>
      Math.min(READABLE.contrast, contrast(text, backdrop) * READABLE.share);
    return (
      (strength === 1 || distance(tinted, backdrop) >= VISIBLE_LEVELS) &&
      texts.every((text) => contrast(text, tinted) >= leastFor(text))
    );
  }
  return STRENGTHS.find((strength) =>
    plans.every(({ peak, tintable }) =>
      tintable.every((part) => suits(part, peak.fill!, strength)),
    ),
  );
}
