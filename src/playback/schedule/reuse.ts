import { isWord } from '../../common/nodes.js';
import { hasForcedColors } from '../../common/preferences.js';
import { isBare } from '../inspect/boxes.js';
import { likenessOf } from '../inspect/lessons.js';
import type { PageReader } from '../inspect/page-reader.js';
import { partOf } from '../inspect/part.js';
import { pseudoPartsOf } from '../inspect/parts.js';
import type { Steps } from '../inspect/steps.js';
import { surfaceOf, type Surface } from '../inspect/surface.js';
import { EFFECTS } from '../paint/effects.js';
import { isPlainFill, type Track } from '../paint/tracks.js';
import type { Play, Subject } from '../play.js';
import { findTracks, inputFor } from './find-tracks.js';

/** Most of what plays is plain text that looks like the last, and gets the very same tint. */
export function* findOrReuseTracks(
  subject: Subject,
  boxes: Element[],
  play: Play,
  page: PageReader,
): Steps<Track[]> {
  const { tints } = subject.lessons ?? page;
  const surface = surfaceOf(boxes[0]!);
  const isPlain = boxes.length === 1 && onlyTints(play) && isPlainText(surface.element, subject);
  const likeness = isPlain && tintLikenessOf(surface, subject, play, page);
  const keyframes = likeness && tints.get(likeness);
  if (keyframes) return [{ surface, keyframes }];

  const tracks = yield* findTracks(subject, boxes, play, page);
  const [track, other] = tracks;
  if (likeness && track && !other && isPlainFill(track)) tints.set(likeness, track.keyframes);
  return tracks;
}

const onlyTints = ({ settings: { effects, peak } }: Play) =>
  effects.every((effect) => EFFECTS[effect] === EFFECTS.highlight) && !Object.keys(peak).length;

/**
 * A tag reuses only another tag's tint, and an item only that of an item under the same tag. Other
 * elements may differ by an `!important` rule, which no computed style shows.
 */
const isPlainText = (box: Element, { host, item }: Subject) =>
  isBare(box) &&
  !!box.lastChild &&
  isWord(box.lastChild) &&
  (item ? !pseudoPartsOf(box).length : box === host);

/** All that the choice of a tint goes by. It is read anew for each play, since the page may have restyled. */
function tintLikenessOf(surface: Surface, subject: Subject, play: Play, page: PageReader) {
  const part = partOf(surface, true);
  const { backgroundColor, color } = EFFECTS.highlight(inputFor(surface, subject, play));
  return likenessOf(surface, [
    backgroundColor,
    color,
    part.background.rgba,
    part.background.image,
    surface.style.boxShadow,
    part.textColors,
    page.backdropOf(part),
    hasForcedColors(surface.element),
  ]);
}
