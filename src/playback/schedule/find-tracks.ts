import { lineageOf, parentOf } from '../../common/dom.js';
import type { EffectInput } from '../../common/looks.js';
import { hasForcedColors } from '../../common/preferences.js';
import { elementsOf, isPicture, isTextLevel } from '../inspect/boxes.js';
import { roomOf } from '../inspect/clips.js';
import { contrast, over, rgbaOf } from '../../common/color.js';
import type { PageReader } from '../inspect/page-reader.js';
import { partsIn } from '../inspect/parts.js';
import type { Steps } from '../inspect/steps.js';
import { backgroundOf, isStencil, surfaceOf, type Surface } from '../inspect/surface.js';
import { centringOf, isCornerBound } from '../inspect/svg-shape.js';
import { tryOut, type Lockable, type Question } from '../inspect/trials.js';
import { arrowKeyframes } from '../paint/arrow.js';
import { boxKeyframes, roomAtPeak } from '../paint/motion.js';
import { peakOf, type Limits, type Peak } from '../paint/peak.js';
import { planFor, type Plan } from '../paint/plan.js';
import { paint } from '../paint/tint-or-ring.js';
import { TINT_PROPERTIES } from '../paint/tint.js';
import { merge, type Track } from '../paint/tracks.js';
import type { Play, Subject } from '../play.js';

/** Inspects a play's boxes, and has what is found painted. */
export function* findTracks(
  subject: Subject,
  elements: Element[],
  play: Play,
  page: PageReader,
): Steps<Track[]> {
  const { host, item, lessons } = subject;
  const { effects, target, easing } = play.settings;
  const shakes = effects.includes('shake');
  const room =
    shakes || effects.includes('scale')
      ? roomAtPeak(roomOf(elements, page.clipsAround), easing[0])
      : undefined;

  const boxes = elements.map((element) => {
    const surface = surfaceOf(element);
    const input = { ...inputFor(surface, subject, play), room };
    return { surface, peak: peakOf(play, input, limitsOf(surface, page)) };
  });
  const painted = boxes.filter(({ peak }) => peak.fill || peak.outline);
  const plans = partsIn(
    painted.map(({ surface }) => surface.element),
    item ? undefined : host,
  ).flatMap((parts, i) => parts.map((part) => planFor(part, painted[i]!.peak, page)));

  const answers = yield* tryOut(
    [
      ...plans.flatMap((plan) => questionsOf(plan, item ? undefined : host)),
      ...boxes.map(({ surface, peak }) => ({
        surface,
        properties: lockablesOf(surface, peak),
        colors: [],
      })),
    ],
    lessons?.locks,
  );

  const boxTracks = boxes.map(({ surface, peak: { styles } }) => {
    const peak = answers.isLocked(surface, 'opacity')
      ? { ...styles, filter: `${styles.filter ?? ''} opacity(${styles.opacity})` }
      : styles;
    return {
      surface,
      keyframes: boxKeyframes(surface, peak, shakes, answers.isLocked(surface, 'transform')),
    };
  });
  const subjects = elementsOf(subject, target);
  const arrows = effects.includes('arrow') && play.trend ? subjects : [];
  return merge([
    ...paint(plans, subjects.length < 2, answers, page),
    ...boxTracks,
    ...arrows.map((element) => ({
      surface: surfaceOf(element),
      keyframes: arrowKeyframes(play.trend!),
    })),
  ]);
}

export const inputFor = (
  { style: rest }: Surface,
  { host }: Subject,
  { settings, trend }: Play,
): EffectInput => ({
  rest,
  trend: settings.effects.includes('trend') ? trend : undefined,
  // A target elsewhere in the page does not inherit what is set on the host.
  variable: (name) =>
    (settings.target && getComputedStyle(host).getPropertyValue(`--flash-${name}`)) ||
    rest.getPropertyValue(`--flash-${name}`),
});

const limitsOf = ({ element, style }: Surface, page: PageReader): Limits => ({
  contrastWith({ color = style.color, backgroundColor = '' }) {
    const backdrop = page.backdropOf({ element, background: backgroundOf(style) });
    return contrast(rgbaOf(color), over(rgbaOf(backgroundColor), backdrop));
  },
  hasForcedColors: () => hasForcedColors(element),
  isRigid: () => isTextLevel(element) || (isCornerBound(element, style) && !centringOf(element)),
  isStencilled: () =>
    !rgbaOf(style.webkitTextFillColor)[3] &&
    !isPicture(element) &&
    lineageOf(parentOf(element)).some((each) => isStencil(getComputedStyle(each))),
});

/** What a play needs of a box as a whole, and has another way for if the page holds it. */
function lockablesOf({ style }: Surface, { styles }: Peak): Lockable[] {
  const turns = (styles.scale || styles.rotate) && style.transform !== 'none';
  const lockables: Lockable[] = styles.opacity ? ['opacity'] : [];
  return turns ? [...lockables, 'transform'] : lockables;
}

function questionsOf({ part, peak, tintable }: Plan, host?: Element): Question[] {
  const { fill, outline } = peak;
  const colors = [fill?.color, fill?.styles.color, outline?.outlineColor];
  // No rule would insist on a clear background for the host itself.
  const mayBeLocked = tintable.length > 0 && (part.element !== host || part.kind !== 'clear');
  return [part, ...tintable.slice(1)].map((surface, i) => ({
    surface,
    properties: i || mayBeLocked ? TINT_PROPERTIES : [],
    colors,
  }));
}
