import { parentOf } from '../../common/dom.js';
import { isSolid } from '../inspect/color.js';
import type { Styles } from './effects.js';
import { areaOf, type Part } from '../inspect/surface.js';
import { ring } from './ring.js';
import type { PageReader } from '../inspect/page-reader.js';
import { tint, type Fill } from './tint.js';

/** A face gets a ring if the tint may not show on this share of it. */
const UNTINTED_SHARE = 1 / 3;

/** The part of a peak that belongs on what a person sees, and not on the box around it. */
export interface Paint {
  fill?: Fill;
  outline?: Styles;
  /** The outline for where a fill cannot show. */
  standIn(): Styles;
}

export function paint(face: Part, { fill, outline, standIn }: Paint, page: PageReader) {
  const backdropOf = ({ element, pseudoElement, background: { rgba } }: Part) =>
    isSolid(rgba) ? rgba : page.backdropOf(pseudoElement ? element : parentOf(element));

  let needsStandIn = false;
  if (fill) {
    // The tint behind a picture already shows through any clear part of it.
    const isLeftOut = (part: Part) => part !== face && part.kind === 'sealed';
    const untinted = [face, ...face.covers].filter(
      (part) => isLeftOut(part) || !tint(part, fill, backdropOf(part)),
    );
    needsStandIn =
      page.hasForcedColors(face.element) ||
      (untinted.length > 0 && areaOf(untinted) >= areaOf([face]) * UNTINTED_SHARE);
  }
  if (needsStandIn || outline) {
    ring(face, { ...(needsStandIn && standIn()), ...outline }, backdropOf(face));
  }
}
