import { parentOf } from '../../common/dom.js';
import { isBare, isTextLevel } from '../inspect/boxes.js';
import { EFFECTS, type Canvas, type Styles } from '../paint/effects.js';
import { partsOf } from '../inspect/parts.js';
import { keyframesOf } from '../paint/keyframes.js';
import { paint, type Paint } from '../paint/paint-part.js';
import type { Play } from '../play.js';
import { findLocks } from '../inspect/trials.js';
import type { Settings } from '../settings.js';
import { centringOf, isCornerBound } from '../inspect/svg-shape.js';
import { needsBox, peakOf } from '../paint/peak.js';
import type { Steps } from '../inspect/steps.js';
import { partOf, surfaceOf, type Surface } from '../inspect/surface.js';
import type { PageReader } from '../inspect/page-reader.js';
import { tint } from '../paint/tint.js';

/** One surface's animation. */
export interface Track {
  element: Element;
  pseudoElement?: string;
  keyframes: Keyframe[];
  /** A keyframe for how it looks at rest, where that lets the compositor run the animation. */
  rest?: Keyframe;
}

/** Works out the animations for one of a play's boxes, and for what is seen in it. */
export function* compose(
  host: Element,
  box: Element,
  play: Play,
  page: PageReader,
): Steps<Track[]> {
  const { settings } = play;
  const canvas = canvasOf(host, box, play);
  const shakes = settings.effects.includes('shake');
  const isText = (shakes || needsBox(settings)) && isTextLevel(box);
  const isRigid = isText || (isCornerBound(box, canvas.rest) && !centringOf(box));
  const peak = peakOf(play, canvas, isRigid);
  const { fill, outline } = takePaint(peak, play);

  const isBareText = box === host && isBare(host);
  const faces = !fill && !outline ? [] : isBareText ? [partOf(surfaceOf(box))] : partsOf(box);
  const parts = faces.flatMap((face) => [face, ...face.covers]);
  const own = faces.find((face) => face.element === box && !face.pseudoElement) ?? surfaceOf(box);

  // No rule would insist on a clear background for the host itself.
  const lockable = parts.filter((part) => part.element !== host || part.kind !== 'clear');
  if (fill) yield* findLocks(lockable, ['backgroundColor', 'boxShadow', 'backgroundSize']);
  for (const face of faces)
    paint(face, { fill, outline, standIn: () => EFFECTS.ring(canvas) }, page);

  if (peak.opacity) {
    yield* findLocks([own], ['opacity']);
    if (own.locks!.length) peak.filter = `${peak.filter ?? ''} opacity(${peak.opacity})`;
  }
  Object.assign(own.peak, peak);
  return [...new Set([own, ...parts])].flatMap((surface) => {
    const keyframes = keyframesOf(surface, surface === own && shakes, isText);
    return keyframes.length ? trackOf(surface, keyframes, page) : [];
  });
}

/** A short way to the same result, for the commonest play by far: a tint that shows on bare text. */
export function composePlain(host: Element, play: Play, page: PageReader): Track[] | undefined {
  if (!isTintOnly(play.settings) || !isBare(host) || page.hasForcedColors(host)) return;
  const face = partOf(surfaceOf(host));
  if (face.kind !== 'clear' || face.style.display === 'contents') return;
  const fill = { styles: EFFECTS.highlight(canvasOf(host, host, play)), isLayered: true };
  if (!tint(face, fill, page.backdropOf(parentOf(host)))) return;
  return [trackOf(face, [{ ...face.peak, offset: 1 }], page)];
}

const isTintOnly = ({ effects, peak, target }: Settings) =>
  !target &&
  !Object.keys(peak).length &&
  effects.every((name) => EFFECTS[name] === EFFECTS.highlight);

function canvasOf(host: Element, box: Element, { settings, trend }: Play): Canvas {
  const rest = getComputedStyle(box);
  // A target elsewhere in the page does not inherit what is set on the host.
  const variable = (name: string) =>
    (settings.target && getComputedStyle(host).getPropertyValue(`--flash-${name}`)) ||
    rest.getPropertyValue(`--flash-${name}`);
  return { rest, variable, trend: settings.effects.includes('trend') ? trend : undefined };
}

/** Moves the backgrounds and outlines out of a peak. */
function takePaint(peak: Styles, { settings }: Play): Pick<Paint, 'fill' | 'outline'> {
  const take = (prefix: string) => {
    const taken = Object.entries(peak).filter(([name]) => name.startsWith(prefix));
    for (const [name] of taken) delete peak[name];
    return taken.length ? Object.fromEntries(taken) : undefined;
  };
  const styles = take('background');
  // Text in a solid part has a colour of its own, so it would not inherit the box's.
  if (styles && peak.color) styles.color = peak.color;
  const isLayered = !('backgroundColor' in settings.peak);
  return { fill: styles && { styles, isLayered }, outline: take('outline') };
}

function trackOf(surface: Surface, keyframes: Keyframe[], page: PageReader): Track {
  const { element, pseudoElement, style, peak } = surface;
  const isPinned = Object.keys(peak).join() === 'backgroundColor' && page.isSteady(element);
  const rest = isPinned ? { offset: 0, backgroundColor: style.backgroundColor } : undefined;
  return { element, pseudoElement, keyframes, rest };
}
