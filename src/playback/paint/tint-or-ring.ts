import { hasForcedColors } from '../../common/preferences.js';
import { faded, isNear, isSolid, rgbaOf } from '../../common/color.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import { areaOf } from '../inspect/surface.js';
import type { Answers, Lockable } from '../inspect/trials.js';
import { TINT_ALPHA, mixedWithText, type Styles } from '../../common/looks.js';
import { OUTLINE_PROPERTIES, asOutline, asShadow, ringTrack } from './ring.js';
import type { Plan } from './plan.js';
import { layerOn, strengthFor } from './tint-color.js';
import { plainTint, tintKeyframes } from './tint.js';
import { throughout, type Track } from './tracks.js';

/** A part gets a ring if the tint may not show on this share of it. */
const UNTINTED_SHARE = 1 / 3;
const ROUND = throughout({ borderRadius: '50%', overflow: 'visible' });

/** Tints the parts of one play alike, and rings those on which that does not show. */
export function paint(
  plans: Plan[],
  isOneWhole: boolean,
  answers: Answers,
  page: PageReader,
): Track[] {
  const strength = strengthFor(plans, answers, page);
  const leftAlone = isOneWhole && strength ? badgesAmong(plans) : [];

  function tintsOf({ peak: { fill }, tintable }: Plan) {
    return (strength ? tintable : []).map((surface) => {
      const layer = layerOn(surface, fill!, strength!, answers, page);
      const { keyframes, mayBeBlocked } = tintKeyframes(surface, fill!, layer, answers);
      const isFaint = isNear(answers.colorOn(surface, fill!.color), page.backdropOf(surface));
      return { surface, keyframes, shows: !mayBeBlocked && !isFaint && !isUnknown(surface) };
    });
  }

  /** Where `!important` holds the outline, a shadow stands in; where it holds that too, a tint. */
  function ringOn(surface: Part, outline: Styles, tint?: Track): Track | undefined {
    const color = outline.outlineColor;
    // A thin line is judged as a tint is.
    const isFaint =
      !!color && isNear(faded(answers.colorOn(surface, color), 0.5), page.backdropOf(surface));
    const styles = isFaint ? { ...outline, outlineColor: mixedWithText(color) } : outline;
    const clips = page.clipsAround(surface.element);
    const isLocked = (property: Lockable) => answers.isLocked(surface, property);
    // Forced colours hold the outline's colour, and drop all that could stand in.
    if (hasForcedColors(surface.element) || !OUTLINE_PROPERTIES.some(isLocked))
      return ringTrack(surface, asOutline(styles), clips);

    const isShadowTaken =
      isLocked('boxShadow') || tint?.keyframes.some(({ boxShadow }) => boxShadow);
    if (!isShadowTaken) return ringTrack(surface, asShadow(styles), clips);
    if (tint) return;
    const rgba = color && !isFaint ? answers.colorOn(surface, color) : rgbaOf(surface.style.color);
    return plainTint(surface, faded(rgba, TINT_ALPHA), answers);
  }

  return plans.flatMap((plan) => {
    const { part, peak } = plan;
    const tints = tintsOf(plan);
    const untinted = [part, ...part.covers].filter(
      (each) => !tints.some(({ surface, shows }) => shows && surface === each),
    );
    const needsRing =
      peak.fill &&
      !leftAlone.includes(part) &&
      (hasForcedColors(part.element) || isMuchOf(untinted, [part]));
    const outline = needsRing ? { ...peak.ring(), ...peak.outline } : peak.outline;
    const isRound = part.kind === 'icon' && peak.fill?.source !== 'peak';
    const ring = outline && ringOn(part, outline, tints[0]);
    return [
      ...tints,
      ...(ring ? [ring] : []),
      ...(isRound ? [{ surface: part, keyframes: ROUND }] : []),
    ];
  });
}

/** The parts that take no tint, if they are as small beside the others as a badge is in a card. */
function badgesAmong(plans: Plan[]): Part[] {
  const parts = plans.map(({ part }) => part);
  const untinted = parts.filter((part, i) => !plans[i]!.tintable.length && part.kind !== 'sealed');
  return isMuchOf(untinted, parts) ? [] : untinted;
}

/** An image with no colour under it may be of any colour, the tint's too. */
const isUnknown = ({ kind, background: { image, rgba } }: Part) =>
  kind === 'sealed' || (!!image && !isSolid(rgba));

const isMuchOf = (some: Part[], all: Part[]) =>
  some.length > 0 && areaOf(some) >= areaOf(all) * UNTINTED_SHARE;
