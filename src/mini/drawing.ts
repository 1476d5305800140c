// How a play is drawn: one animation, out and back, on each box that shows the content.

import { isElement, isSimulated, isText } from '../common/dom.js';
import {
  GROWTH,
  NO_RING,
  RING_PX,
  SHAKE_PX,
  SWINGS,
  TINT_ALPHA,
  blur,
  colorOf,
  fade,
  type EffectInput,
} from '../common/looks.js';
import { FLASH_INTERVAL_MS, FORCED_COLORS, REDUCED_MOTION } from '../common/preferences.js';
import type { Trend } from '../common/trend.js';

/** What an effect is told about the box that it is drawn on. */
interface Input extends EffectInput {
  /** Zero for what flows as text. */
  height: number;
  needsRing: boolean;
}

const CLEAR = 'rgba(0, 0, 0, 0)';
/** More than the height of a line of text. */
const LINE_PX = 99;
/** On a colour with much red, some green and little blue, amber is lost. A deeper shade shows. */
const LIKE_AMBER = /^rgb\(2\d\d, [12]\d\d, \d\d?\)/;
const DEEP_AMBER = 'rgba(200, 80, 0, 0.4)';

/** The keyframes of each effect, from rest to the peak. Those that add keep the content's own style. */
export const EFFECTS: Record<string, (input: Input) => Keyframe[]> = {
  highlight: tint,
  trend: tint,
  ring,
  blur: (input) => [{ offset: 1, ...blur(input), composite: 'add' }],
  fade: (input) => [{ offset: 1, ...fade(input) }],
  scale: ({ variable }) => [
    { offset: 1, scale: variable('scale') || 1 + GROWTH, composite: 'add' },
  ],
  shake: () =>
    [...SWINGS, [1, 1]].map(([offset, share]) => ({
      offset,
      translate: `${share * SHAKE_PX}px`,
      composite: 'add',
    })),
};

/** With its rest stated, a background runs on the compositor. A shadow lies over one that is there. */
function tint(input: Input): Keyframe[] {
  // WebKit drops a shadow that reaches too far beyond its box.
  const spreadPx = input.height || LINE_PX;
  const keyframes = [CLEAR, colorOf(input, TINT_ALPHA)].map((color, offset): Keyframe =>
    input.rest.backgroundColor === CLEAR
      ? { offset, backgroundColor: color }
      : { offset, boxShadow: `inset 0 0 0 ${spreadPx}px ${color}`, composite: 'add' },
  );
  const color = input.variable('text-color');
  if (color) keyframes.push({ offset: 1, color });
  if (input.needsRing) keyframes.push(...ring(input));
  return keyframes;
}

/** A little of a ring lies inside a box, where no ancestor clips it. */
function ring(input: Input): Keyframe[] {
  const outline = `${RING_PX}px solid ${colorOf(input, 1)}`;
  const peak = { offset: 1, outline, outlineOffset: input.height ? '-1px' : 0 };
  return input.rest.outlineStyle === 'none' ? [NO_RING, peak] : [peak];
}

interface Look {
  effects: string[];
  trend: Trend | undefined;
  duration: number;
  easing: string;
}

let drawnThisRun = 0;

/** Draws a play, and returns the function that erases it. */
export function draw(
  host: Element,
  look: Look,
  record: { flashedAt?: number },
  onEnd: (completed: boolean) => void,
): () => void {
  if (document.hidden || isSimulated()) {
    const timer = setTimeout(onEnd, look.duration, true);
    return () => clearTimeout(timer);
  }

  let { duration } = look;
  let startTime: CSSNumberish | null | undefined;
  // Under reduced motion, a flash is never shorter than the interval, and a play within that joins it.
  if (matchMedia(REDUCED_MOTION).matches) {
    duration = Math.max(duration, FLASH_INTERVAL_MS);
    if (performance.now() - record.flashedAt! < FLASH_INTERVAL_MS) startTime = record.flashedAt;
    else record.flashedAt = performance.now();
  }

  let animations: Animation[] = [];
  let latest = 0;
  function clear() {
    startTime ??= animations[0]?.startTime;
    for (const animation of animations) animation.cancel();
    return ++latest;
  }

  // Reading and writing in turns is quadratic. So a crowd reads in one microtask, and writes in the next.
  async function redraw() {
    const turn = clear();
    const isInCrowd = drawnThisRun++;
    queueMicrotask(() => (drawnThisRun = 0));
    if (isInCrowd) await null;
    const boxes = boxesOf(host);
    const keyframes = boxes.map((box) => keyframesFor(box, box === host, look));
    if (isInCrowd) await null;
    if (turn !== latest) return;
    animations = boxes.map((box, i) => {
      const animation = box.animate(keyframes[i]!, {
        duration: duration / 2,
        iterations: 2,
        direction: 'alternate',
        easing: look.easing,
      });
      animation.onfinish = animation.oncancel = ({ type }) => {
        if (turn === latest) onEnd(type === 'finish');
      };
      if (startTime) animation.startTime = startTime;
      return animation;
    });
  }

  // A framework may render the content anew after the event that started the play.
  const observer = new MutationObserver(redraw);
  observer.observe(host, { childList: true, subtree: true });
  redraw();
  return () => {
    observer.disconnect();
    clear();
  };
}

/** An element that has text of its own, or else the boxes in it. What flows as text has no height. */
function boxesOf(parent: Element): Element[] {
  const nodes = [...(parent.shadowRoot ?? parent).childNodes].flatMap(
    (node): Node[] => (node as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? [node],
  );
  if (nodes.some((node) => isText(node) && node.data.trim())) return [parent];
  const boxes = nodes
    .filter(isElement)
    .flatMap((child) => (child.clientHeight ? child : boxesOf(child)));
  return boxes.length ? boxes : [parent];
}

function keyframesFor(box: Element, isBareText: boolean, { effects, trend }: Look): Keyframe[] {
  const rest = getComputedStyle(box);
  const input: Input = {
    rest,
    trend: effects.includes('trend') ? trend : undefined,
    variable: (name) =>
      rest.getPropertyValue(`--flash-${name}`) ||
      (name === 'color' && LIKE_AMBER.test(backgroundOf(box)) ? DEEP_AMBER : ''),
    height: box.clientHeight,
    // An element may cover its tint, and forced colours overrule it.
    needsRing: !isBareText || matchMedia(FORCED_COLORS).matches,
  };
  const givesWay = (effect: string) =>
    (/blur|scale|shake/.test(effect) && matchMedia(REDUCED_MOTION).matches) ||
    (/scale|shake/.test(effect) && !input.height);
  return effects
    .flatMap((effect) => (givesWay(effect) ? tint : EFFECTS[effect]!)(input))
    .sort((a, b) => a.offset! - b.offset!);
}

function backgroundOf(element: Element): string {
  const { backgroundColor } = getComputedStyle(element);
  const parent = element.parentElement;
  return backgroundColor === CLEAR && parent ? backgroundOf(parent) : backgroundColor;
}
