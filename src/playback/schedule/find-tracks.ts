import { over, rgbaOf } from '../../common/color.js';
import { isStencilled } from '../../common/content.js';
import type { EffectInput } from '../../common/looks.js';
import { hasForcedColors } from '../../common/preferences.js';
import { contrast } from '../inspect/colors.js';
import { elementsOf, isPicture, isTextLevel } from '../inspect/boxes.js';
import { roomOf } from '../inspect/clips.js';
import { wouldHideOverlay } from '../inspect/overlays.js';
import type { PageReader } from '../inspect/page-reader.js';
import { partsIn } from '../inspect/parts.js';
import type { Steps } from '../inspect/steps.js';
import { backgroundOf, surfaceOf, type Surface } from '../inspect/surface.js';
import { centringOf, isCornerBound, isInWebKitSvg } from '../inspect/svg-shape.js';
import { tryOut, type Lockable, type Question } from '../inspect/trials.js';
import { arrowKeyframes } from '../paint/arrow.js';
import { boxKeyframes, roomAtPeak } from '../paint/motion.js';
import { peakOf, type Limits, type Peak } from '../paint/peak.js';
import { planFor, type Plan } from '../paint/plan.js';
import { OUTLINE_PROPERTIES } from '../paint/ring.js';
import { paint } from '../paint/tint-or-ring.js';
import { TINT_PROPERTIES } from '../paint/tint.js';
import { merge, type Track } from '../paint/tracks.js';
import type { Play, Subject } from '../play.js';

/** Where `!important` holds one of these, there is no other way to it, and `highlight` stands in. */
const INDISPENSABLE: Lockable[] = ['filter', 'scale', 'translate'];

interface Box {
  surface: Surface;
  peak: Peak;
  isLocked(property: Lockable): boolean;
}

/** Inspects a play's boxes, and has what is found painted. */
export function* findTracks(
  subject: Subject,
  elements: Element[],
  play: Play,
  page: PageReader,
): Steps<Track[]> {
  const { effects, target } = play.settings;
  const subjects = elementsOf(subject, target);
  const boxes = yield* inspectBoxes(subject, elements, play, page);
  const tintsAndRings = yield* paintParts(subject, boxes, subjects.length < 2, page);
  const motions = boxes.map((box) => motionOf(box, effects.includes('shake')));
  const arrows = effects.includes('arrow') && play.trend ? subjects : [];
  return merge([
    ...tintsAndRings,
    ...motions,
    ...arrows.map((element) => ({
      surface: surfaceOf(element),
      keyframes: arrowKeyframes(play.trend!),
    })),
  ]);
}

/** Finds the peak that each box can take. */
function* inspectBoxes(
  subject: Subject,
  elements: Element[],
  play: Play,
  page: PageReader,
): Steps<Box[]> {
  const { effects, easing } = play.settings;
  const moves = effects.includes('shake') || effects.includes('scale');
  const room = moves ? roomAtPeak(roomOf(elements, page.clipsAround), easing[0]) : undefined;
  const peakOn = (surface: Surface, locked: string[] = []) =>
    peakOf(play, { ...inputFor(surface, subject, play), room }, limitsOf(surface, locked, page));

  const wishes = elements
    .map((element) => surfaceOf(element))
    .map((surface) => ({ surface, peak: peakOn(surface) }));
  const answers = yield* tryOut(
    wishes.map(({ surface, peak }) => ({
      surface,
      properties: lockablesOf(surface, peak, page),
      colors: [],
    })),
    subject.lessons?.locks,
  );
  return wishes.map(({ surface, peak }) => {
    const isLocked = (property: Lockable) => answers.isLocked(surface, property);
    const locked = INDISPENSABLE.filter(isLocked);
    return { surface, isLocked, peak: locked.length ? peakOn(surface, locked) : peak };
  });
}

function* paintParts(
  { host, item, lessons }: Subject,
  boxes: Box[],
  isOneWhole: boolean,
  page: PageReader,
): Steps<Track[]> {
  const ownHost = item ? undefined : host;
  const painted = boxes.filter(({ peak }) => peak.fill || peak.outline);
  const elements = painted.map(({ surface }) => surface.element);
  const plans = partsIn(elements, ownHost).flatMap((parts, i) =>
    parts.map((part) => planFor(part, painted[i]!.peak, page)),
  );
  const answers = yield* tryOut(
    plans.flatMap((plan) => questionsOf(plan, ownHost)),
    lessons?.locks,
  );
  return paint(plans, isOneWhole, answers, page);
}

function motionOf({ surface, peak: { styles }, isLocked }: Box, shakes: boolean): Track {
  const peak = isLocked('opacity')
    ? { ...styles, filter: `${styles.filter ?? ''} opacity(${styles.opacity})` }
    : styles;
  return { surface, keyframes: boxKeyframes(surface, peak, shakes, isLocked('transform')) };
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

function limitsOf(surface: Surface, locked: string[], page: PageReader): Limits {
  const { element, style } = surface;
  return {
    contrastWith({ color = style.color, backgroundColor = '' }) {
      const backdrop = page.backdropOf({ element, background: backgroundOf(surface) });
      return contrast(rgbaOf(color), over(rgbaOf(backgroundColor), backdrop));
    },
    hasForcedColors: () => hasForcedColors(element),
    isLocked: (property) =>
      locked.includes(property) || (property === 'filter' && isInWebKitSvg(element)),
    isRigid: () => isTextLevel(element) || (isCornerBound(element, style) && !centringOf(element)),
    mustStayFlat: () =>
      (isStencilled(element, style) && !isPicture(element)) ||
      // In a crowd, looking at the neighbours would add half to the cost.
      (!page.isCrowded && wouldHideOverlay(surface)),
  };
}

/** What a play needs of a box as a whole. */
function lockablesOf({ element, style }: Surface, { styles }: Peak, page: PageReader): Lockable[] {
  function mayBeLocked(property: Lockable) {
    // Text is moved by an offset, whatever becomes of its `translate`.
    if (property === 'translate' && isTextLevel(element)) return false;
    // A crowd is spared the trial of what the page has not set at all.
    return !page.isCrowded || style[property] !== 'none';
  }
  const needed = [...INDISPENSABLE, 'opacity' as const].filter(
    (property) => styles[property] && mayBeLocked(property),
  );
  const turns = (styles.scale || styles.rotate) && style.transform !== 'none';
  return turns ? [...needed, 'transform'] : needed;
}

function questionsOf({ part, peak, tintable }: Plan, host?: Element): Question[] {
  const { fill, outline } = peak;
  const colors = [fill?.color, fill?.styles.color, outline?.outlineColor];
  // No rule would insist on a clear background for the host itself.
  const isPlainHost =
    part.element === host && part.kind === 'clear' && tintable.length > 0 && !outline;
  return [
    {
      surface: part,
      properties: isPlainHost ? [] : [...TINT_PROPERTIES, ...OUTLINE_PROPERTIES],
      colors,
    },
    ...tintable.slice(1).map((surface) => ({ surface, properties: TINT_PROPERTIES, colors })),
  ];
}
