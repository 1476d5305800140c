import { isStencil } from '../../common/content.js';
import { isColorful } from '../inspect/colors.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import type { Peak } from './peak.js';

/** What is to be painted on one of a play's outermost parts. */
export interface Plan {
  part: Part;
  peak: Peak;
  /** Those of it and its covers that a tint would suit. */
  tintable: Part[];
}

export function planFor(part: Part, peak: Peak, page: PageReader): Plan {
  const source = peak.fill?.source;
  // Amber over blue is mud.
  const staysClean = (each: Part) => source !== 'default' || !isColorful(page.backdropOf(each));
  // Clear text is cut out of a background, which a tint would not reach or would hide.
  const isCutOut = part.textColors.length && part.textColors.every((color) => !color[3]);
  // The tint behind a picture already shows through any clear part of it.
  const covers = part.covers.filter((cover) => cover.kind !== 'sealed' && staysClean(cover));
  // A `peak` may fill what lies behind such text, unless the part's own background is the one cut.
  const mayFillBehind = source === 'peak' && !isStencil(part.style);
  const takesTint = source && staysClean(part) && (!isCutOut || mayFillBehind);
  return { part, peak, tintable: takesTint ? [part, ...covers] : [] };
}
