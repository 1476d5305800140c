import { setAside } from '../../common/animation.js';
import { whenInView } from '../../page/in-view.js';
import { listen } from '../../common/listen.js';
import { whenPageChanges } from '../../page/page-changes.js';
import { Drawing, type DrawingOwner } from '../../common/plays/drawing.js';
import { after } from '../../common/timers.js';
import { stopAll } from '../../common/share.js';
import { boxOf, viewOf } from '../../page/places.js';
import { boxesOf, elementsOf } from '../inspect/boxes.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Steps } from '../inspect/steps.js';
import { routed, type Track } from '../paint/tracks.js';
import type { Subject } from '../play.js';
import type { Settings } from '../settings.js';
import { animate, dropRest, forgetUnused, resume, type Animated } from './animations.js';
import { whenContentChanges } from './content-changes.js';
import { withHostBox } from './host-box.js';
import { whenMoreMatch } from './new-matches.js';
import { findOrReuseTracks } from './reuse.js';
import { show, stopWaiting, unschedule } from './scheduler.js';

const CATCH_UP_MS = 500;

/** Draws one subject's play, and draws it again as the page changes under it. */
export class FullDrawing extends Drawing<Settings> {
  readonly subject: Subject;
  #animated: Animated[] = [];

  constructor(player: Subject & DrawingOwner) {
    super(player);
    this.subject = player;
  }

  /** 0 at rest and 1 at the peak; nothing while unseen. */
  get progress(): number | undefined {
    return this.animations[0]?.effect?.getComputedTiming().progress ?? undefined;
  }

  override erase() {
    super.erase();
    this.#setAnimated([]);
    unschedule(this);
  }

  /** What it plays on. */
  get elements() {
    return elementsOf(this.subject, this.play.settings.target);
  }

  *draw(page: PageReader, writes: (() => void)[]): Steps {
    if (this.isCancelled) return;
    if (this.drawsNothing) return this.erase();
    stopAll(this.stops);
    // The styles at rest can be read only with the animations out of the way.
    const putBack = setAside(this.animations);
    yield;
    writes.push(yield* this.#read(page), putBack);
  }

  /** Reads the page, and returns the function that writes to it. */
  *#read(page: PageReader): Steps<() => void> {
    const { subject, play } = this;
    const { target } = play.settings;
    const { elements } = this;
    const found = boxesOf(subject, target, elements);
    if (target && !subject.item)
      this.stops.push(whenMoreMatch(subject.host, target, elements, this.#redraw));
    // An endless play would go on restyling what is not rendered.
    const isUnseen = (box: Element) =>
      page.isOutOfView(box) || (play.isInStep && !boxOf(box).checkVisibility());
    if (subject.host.ownerDocument.hidden || found.every(isUnseen))
      return () => this.#awaitView(found);
    const boxes = yield* withHostBox(subject, found, play, this.#redraw, this.stops);
    const unrouted = yield* findOrReuseTracks(subject, boxes, play, page);
    const tracks = unrouted.map((track) => routed(track, play, page));
    return () => this.#animate(tracks, found);
  }

  #animate(tracks: Track[], boxes: Element[]) {
    const { play } = this;
    const resumable = this.clock ? this.#animated : [];
    this.#setAnimated(
      tracks.map((track, i) => resume(resumable[i], track, play) ?? animate(track, play)),
    );
    this.stops.push(
      ...whenContentChanges(this.subject, boxes, this.#redraw),
      listen(viewOf(this.subject.host), 'beforeprint', this.#onPrint),
    );
    if (play.isInStep) this.#onNextPageChange(() => this.#catchUpLater());
    else if (tracks.some(({ rest }) => rest))
      this.#onNextPageChange(() => this.#animated.forEach(dropRest));
  }

  /** Paper shows the page at rest. */
  #onPrint = ({ target }: Event) => {
    stopAll(this.stops);
    this.stops.push(setAside(this.animations), listen(target!, 'afterprint', this.#redraw));
  };

  #setAnimated(animated: Animated[]) {
    forgetUnused(this.#animated, animated);
    this.#animated = animated;
    this.setAnimations(animated.map(({ animation }) => animation));
  }

  #redraw = () => show([this], 'soon');

  #awaitView(boxes: Element[]) {
    this.#setAnimated([]);
    // With no target yet, the handlers that are still to run may render it.
    if (boxes.length) stopWaiting(this);
    this.stops.push(
      ...boxes.map((box) => whenInView(boxOf(box), this.#redraw)),
      ...(this.play.isInStep ? whenContentChanges(this.subject, boxes, this.#redraw) : []),
    );
  }

  #onNextPageChange(callback: () => void) {
    const stop = whenPageChanges(this.subject.host, () => {
      stop();
      callback();
    });
    this.stops.push(stop);
  }

  /** A long play stays on the compositor, and catches up with the page's styles now and then. */
  #catchUpLater() {
    this.stops.push(after(CATCH_UP_MS, this.#redraw));
  }
}
