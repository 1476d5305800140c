/** With fewer plays at once, the layout needed to find the visible ones costs more than it saves. */
const CROWD = 50;
const VIEWPORT_MARGIN_PX = 50;

/** What holds for all the plays that start together. */
export interface Stage {
  noMotion: boolean;
  noFill: boolean;
  /** Whether animating this element would be wasted. */
  hides(box: Element): boolean;
  /** A timeout, shared by all who ask for the same delay. Returns the way to stop. */
  after(delayMs: number, callback: () => void): () => void;
}

const media = (query: string) => globalThis.matchMedia?.(`(${query})`).matches;

export function survey(playCount: number): Stage {
  // Simulated DOMs have no Web Animations, or only a sketch of them.
  const blind = document.hidden || !globalThis.AnimationEffect;
  const timeouts = new Map<number, ReturnType<typeof sharedTimeout>>();
  let width: number, height: number;
  return {
    noMotion: media('prefers-reduced-motion'),
    noFill: media('forced-colors'),

    hides(box) {
      if (blind || playCount < CROWD) return blind;
      // Reading the viewport's size can force a layout too. An element without a box is at 0, 0.
      width ??= innerWidth;
      height ??= innerHeight;
      const { top, right, bottom, left } = box.getBoundingClientRect();
      return Math.max(top - height, left - width, -bottom, -right) > VIEWPORT_MARGIN_PX;
    },

    after(delayMs, callback) {
      if (!timeouts.has(delayMs)) timeouts.set(delayMs, sharedTimeout(delayMs));
      return timeouts.get(delayMs)!(callback);
    },
  };
}

/** Starts one timer. Returns the way to join it, which returns the way to leave. */
function sharedTimeout(delayMs: number) {
  const callbacks = new Set<() => void>();
  const timer = setTimeout(() => callbacks.forEach((callback) => callback()), delayMs);
  return (callback: () => void) => {
    callbacks.add(callback);
    return () => {
      callbacks.delete(callback);
      if (!callbacks.size) clearTimeout(timer);
    };
  };
}
