import { isOffScreen } from './boxes.js';

/** With fewer plays at once, the layout needed to find the visible ones costs more than it saves. */
const CROWD = 50;

/** What holds for all the plays that start together. */
export interface Stage {
  noMotion: boolean;
  noFill: boolean;
  /** Whether animating this element would be wasted. */
  hides(box: Element): boolean;
}

const media = (query: string) => !!globalThis.matchMedia?.(`(${query})`).matches;

export function survey(playCount: number): Stage {
  // Simulated DOMs have no Web Animations, or only a sketch of them.
  const blind = document.hidden || !globalThis.AnimationEffect;
  let viewport: [number, number] | undefined;
  return {
    noMotion: media('prefers-reduced-motion'),
    noFill: media('forced-colors'),
    hides: (box) =>
      blind ||
      (playCount >= CROWD && isOffScreen(box, ...(viewport ??= [innerWidth, innerHeight]))),
  };
}
