import { faded, isColorful, isSolid, over, type Rgba } from '../inspect/color.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import { areaOf } from '../inspect/surface.js';
import type { Answers } from '../inspect/trials.js';
import type { Peak } from './peak.js';
import { ringKeyframes } from './ring.js';
import { isNear, strengthFor, type Layer } from './tint-color.js';
import { tintKeyframes } from './tint.js';
import { throughout, type Track } from './tracks.js';

/** A thing gets a ring if the tint may not show on this share of it. */
const UNTINTED_SHARE = 1 / 3;

/** One of a play's outermost parts, with those of it and its covers that are to be tinted. */
export interface Thing {
  part: Part;
  peak: Peak;
  tinted: Part[];
}

/** The opaque colour that is seen on a part, where nothing covers it. */
const backdropOf = ({ element, background: { look } }: Part, page: PageReader): Rgba =>
  look[3] < 1 ? over(look, page.colorBehind(element)) : look;

export function thingOf(part: Part, peak: Peak, page: PageReader): Thing {
  const source = peak.fill?.source;
  // Amber over blue is mud.
  const staysClean = (each: Part) => source !== 'default' || !isColorful(backdropOf(each, page));
  // Clear text is cut out of a background, which a tint would not reach or would hide.
  const isCutOut = part.textColors.length && part.textColors.every((color) => !color[3]);
  // The tint behind a picture already shows through any clear part of it.
  const covers = part.covers.filter((cover) => cover.kind !== 'sealed' && staysClean(cover));
  const takesTint = source && staysClean(part) && !(isCutOut && source !== 'peak');
  return { part, peak, tinted: takesTint ? [part, ...covers] : [] };
}

/** Tints the things of one play alike, and rings those on which that does not show. */
export function paint(things: Thing[], isOneWhole: boolean, answers: Answers, page: PageReader) {
  const layers = new Map<Part, Layer>();
  for (const { peak, tinted } of things) {
    for (const part of tinted) {
      const { color, styles, source } = peak.fill!;
      const rgba = answers.colorOn(part, color);
      if (source === 'peak' || !(rgba[3] % 1)) continue;
      layers.set(part, {
        color: rgba,
        backdrop: backdropOf(part, page),
        textColors: part.textColors,
        peakTextColor: styles.color ? answers.colorOn(part, styles.color) : undefined,
      });
    }
  }
  const strength = strengthFor([...layers.values()]);
  // Beside much that is tinted, a small coloured thing is as a badge in a card.
  const plain = things.flatMap(({ part, tinted }) =>
    tinted.length || part.kind === 'sealed' ? [] : part,
  );
  const leavesPlainAlone =
    isOneWhole &&
    strength &&
    !isMuchOf(
      plain,
      things.map(({ part }) => part),
    );

  return things.flatMap(({ part, peak, tinted }) => {
    const { fill, outline } = peak;
    const tracks: Track[] = [];
    const untinted = new Set([part, ...part.covers]);
    for (const each of strength ? tinted : []) {
      const color = answers.colorOn(each, fill!.color);
      const layer = layers.has(each) ? faded(color, strength!) : undefined;
      const { keyframes, mayBeBlocked } = tintKeyframes(each, fill!, layer, answers);
      tracks.push({ surface: each, keyframes });
      const mayBeHidden = mayBeBlocked || isUnknown(each) || isNear(color, backdropOf(each, page));
      if (!mayBeHidden) untinted.delete(each);
    }

    const needsRing =
      fill &&
      !(leavesPlainAlone && plain.includes(part)) &&
      (page.hasForcedColors(part.element) || isMuchOf([...untinted], [part]));
    if (needsRing || outline) {
      const styles = { ...(needsRing && peak.ring()), ...outline };
      const color = styles.outlineColor;
      // A thin line is judged as a tint is. The text's colour is sure to stand out.
      if (color && isNear(faded(answers.colorOn(part, color), 0.5), backdropOf(part, page))) {
        styles.outlineColor = `color-mix(in srgb,${color},currentcolor)`;
      }
      const keyframes = ringKeyframes(part, styles, page.clipsAround(part.element));
      tracks.push({ surface: part, keyframes });
    }
    if (part.kind === 'icon' && fill?.source !== 'peak') {
      const keyframes = throughout({ borderRadius: '50%', overflow: 'visible' });
      tracks.push({ surface: part, keyframes });
    }
    return tracks;
  });
}

/** An image with no colour under it may be of any colour, the tint's too. */
const isUnknown = ({ kind, background: { image, rgba } }: Part) =>
  kind === 'sealed' || (!!image && !isSolid(rgba));

const isMuchOf = (some: Part[], all: Part[]) =>
  some.length > 0 && areaOf(some) >= areaOf(all) * UNTINTED_SHARE;
