import { hasForcedColors } from '../../common/preferences.js';
import { isNear } from '../../common/color.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import { areaOf } from '../inspect/surface.js';
import type { Answers, Lockable } from '../inspect/trials.js';
import { mixedWithText, type Styles } from '../../common/looks.js';
import { faded, isSolid } from '../inspect/colors.js';
import { OUTLINE_PROPERTIES, asGlow, asOutline, asShadow, ringTrack } from './ring.js';
import type { Plan } from './plan.js';
import { layerOn, strengthFor } from './tint-color.js';
import { isFilledByShadow, tintKeyframes } from './tint.js';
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
      const mayNotShow = mayBeBlocked || isFaint || isUnknown(surface) || isFilledByShadow(surface);
      return { surface, keyframes, shows: !mayNotShow };
    });
  }

  function ringOn(surface: Part, outline: Styles, tint?: Track): Track {
    const color = outline.outlineColor;
    // A thin line is judged as a tint is.
    const isFaint =
      color && isNear(faded(answers.colorOn(surface, color), 0.5), page.backdropOf(surface));
    const styles = isFaint ? { ...outline, outlineColor: mixedWithText(color) } : outline;
    const draw = wayToRing(surface, answers, tint);
    return ringTrack(surface, draw(styles), page.clipsAround(surface.element));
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
    return [
      ...tints,
      ...(outline ? [ringOn(part, outline, tints[0])] : []),
      ...(isRound ? [{ surface: part, keyframes: ROUND }] : []),
    ];
  });
}

/** An outline if the page allows one; or else a shadow, if that is free; or else a glow. */
function wayToRing(part: Part, answers: Answers, tint?: Track) {
  const isLocked = (property: Lockable) => answers.isLocked(part, property);
  // Forced colours hold the outline's colour, which is no reason to give it up.
  if (hasForcedColors(part.element) || !OUTLINE_PROPERTIES.some(isLocked)) return asOutline;
  const isShadowTaken = isLocked('boxShadow') || tint?.keyframes.some(({ boxShadow }) => boxShadow);
  return isShadowTaken ? asGlow : asShadow;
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
