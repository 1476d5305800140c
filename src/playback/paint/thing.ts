import { isColorful } from '../inspect/color.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Part } from '../inspect/part.js';
import type { Peak } from './peak.js';

/** One of a play's outermost parts, with those of it and its covers that a tint would suit. */
export interface Thing {
  part: Part;
  peak: Peak;
  tintable: Part[];
}

export function thingOf(part: Part, peak: Peak, page: PageReader): Thing {
  const source = peak.fill?.source;
  // Amber over blue is mud.
  const staysClean = (each: Part) => source !== 'default' || !isColorful(page.backdropOf(each));
  // Clear text is cut out of a background, which a tint would not reach or would hide.
  const isCutOut = part.textColors.length && part.textColors.every((color) => !color[3]);
  // The tint behind a picture already shows through any clear part of it.
  const covers = part.covers.filter((cover) => cover.kind !== 'sealed' && staysClean(cover));
  const takesTint = source && staysClean(part) && !(isCutOut && source !== 'peak');
  return { part, peak, tintable: takesTint ? [part, ...covers] : [] };
}
