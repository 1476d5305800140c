import { setAside, whenOver } from '../../common/animation.js';
import { boxOf } from '../../common/geometry.js';
import { isSimulated } from '../../common/simulated.js';
import { viewOf } from '../../common/nodes.js';
import { whenInView } from '../../common/in-view.js';
import { listen } from '../../common/listen.js';
import { whenPageChanges } from '../../common/page-changes.js';
import { after } from '../../common/timers.js';
import { stopAll, type Stop } from '../../common/share.js';
import { boxesOf, elementsOf } from '../inspect/boxes.js';
import type { PageReader } from '../inspect/page-reader.js';
import type { Steps } from '../inspect/steps.js';
import { routed, type Track } from '../paint/tracks.js';
import type { Play, Subject } from '../play.js';
import { animate, discardUnused, dropRest, resume, type Animated } from './animations.js';
import { whenContentChanges } from './content-changes.js';
import { withHostBox } from './host-box.js';
import { findOrReuseTracks } from './reuse.js';
import { show, stopWaiting, unschedule } from './scheduler.js';

const CATCH_UP_MS = 500;

/** The animations of one subject's play. It can be drawn again as the page changes under it. */
export class Drawing {
  readonly subject: Subject;
  /** `due` until the play is first drawn. Any animations are then still those of the play before. */
  state: 'due' | 'shown' | 'unseen' = 'unseen';
  #onEnd: (completed: boolean) => void;
  #play!: Play;
  /** Keeps the time while no animation does. */
  #startedAt = 0;
  #animated: Animated[] = [];
  #stops: Stop[] = [];

  constructor(subject: Subject, onEnd: (completed: boolean) => void) {
    this.subject = subject;
    this.#onEnd = onEnd;
  }

  /** The animation that keeps the time. */
  get clock() {
    return this.state === 'shown' ? this.#animated[0]?.animation : undefined;
  }

  get #animations() {
    return this.#animated.map(({ animation }) => animation);
  }

  get elapsedMs(): number {
    return (this.clock?.currentTime as number | null) ?? performance.now() - this.#startedAt;
  }

  /** How far it was when it was last begun or amended, without asking its animation. */
  get plannedMs(): number {
    return this.#play.isInStep ? this.elapsedMs : (this.#play.start?.elapsedMs ?? 0);
  }

  /** 0 at rest and 1 at the peak; nothing while unseen. */
  get progress(): number | undefined {
    return this.#animated[0]?.effect.getComputedTiming().progress ?? undefined;
  }

  begin(play: Play) {
    this.#play = play;
    this.#startedAt = play.isInStep ? 0 : performance.now() - (play.start?.elapsedMs ?? 0);
    this.state = 'due';
  }

  /** The next drawing is of this play, from the same point. */
  amend(play: Play) {
    this.#play = play;
  }

  /** Leaves the page as it was. */
  erase() {
    stopAll(this.#stops);
    this.#setAnimated([]);
    unschedule(this);
  }

  /** What it plays on. */
  get elements() {
    return elementsOf(this.subject, this.#play.settings.target);
  }

  *draw(page: PageReader, writes: (() => void)[]): Steps {
    const { subject } = this;
    const play = this.#play;
    const elapsedMs = this.state === 'due' ? play.start?.elapsedMs : this.elapsedMs;
    if (play.isMuted || !subject.host.isConnected || isSimulated()) return this.erase();
    if (this.state === 'shown') this.#startedAt = performance.now() - elapsedMs!;

    stopAll(this.#stops);
    // The styles at rest can be read only with the animations out of the way.
    const putBack = setAside(this.#animations);
    yield;
    writes.push(yield* this.#read(page, play, elapsedMs), putBack);
  }

  /** Reads the page, and returns the function that writes to it. */
  *#read(page: PageReader, play: Play, elapsedMs: number | undefined): Steps<() => void> {
    const { subject } = this;
    const found = boxesOf(subject, play.settings.target);
    // An endless play would go on restyling what is not rendered.
    const isUnseen = (box: Element) =>
      page.isOutOfView(box) || (play.isInStep && !boxOf(box).checkVisibility());
    if (subject.host.ownerDocument.hidden || found.every(isUnseen))
      return () => this.#awaitView(found);
    const boxes = yield* withHostBox(subject, found, play, this.#redraw, this.#stops);
    const unrouted = yield* findOrReuseTracks(subject, boxes, play, page);
    const tracks = unrouted.map((track) => routed(track, play, page));
    return () => this.#animate(tracks, found, elapsedMs);
  }

  #animate(tracks: Track[], boxes: Element[], elapsedMs: number | undefined) {
    const play = this.#play;
    const resumable = this.state === 'shown' ? this.#animated : [];
    this.#setAnimated(
      tracks.map(
        (track, i) => resume(resumable[i], track, play) ?? animate(track, play, elapsedMs),
      ),
    );
    this.#stops.push(
      ...whenContentChanges(this.subject, boxes, this.#redraw),
      listen(viewOf(this.subject.host), 'beforeprint', this.#onPrint),
    );
    if (play.isInStep) this.#onNextPageChange(() => this.#catchUpLater());
    else if (tracks.some(({ rest }) => rest))
      this.#onNextPageChange(() => this.#animated.forEach(dropRest));
  }

  /** Paper shows the page at rest. */
  #onPrint = ({ target }: Event) => {
    stopAll(this.#stops);
    this.#stops.push(setAside(this.#animations), listen(target!, 'afterprint', this.#redraw));
  };

  #setAnimated(animated: Animated[]) {
    discardUnused(this.#animated, animated);
    for (const { animation } of animated) whenOver(animation, this.#onAnimationEnd);
    this.#animated = animated;
    this.state = animated.length ? 'shown' : 'unseen';
  }

  #onAnimationEnd = (completed: boolean) => {
    if (this.state === 'shown') this.#onEnd(completed);
  };

  #redraw = () => show([this], 'soon');

  #awaitView(boxes: Element[]) {
    this.#setAnimated([]);
    // With no target yet, the handlers that are still to run may render it.
    if (boxes.length) stopWaiting(this);
    this.#stops.push(
      ...boxes.map((box) => whenInView(boxOf(box), this.#redraw)),
      ...(this.#play.isInStep ? whenContentChanges(this.subject, boxes, this.#redraw) : []),
    );
  }

  #onNextPageChange(callback: () => void) {
    const stop = whenPageChanges(this.subject.host, () => {
      stop();
      callback();
    });
    this.#stops.push(stop);
  }

  /** A long play stays on the compositor, and catches up with the page's styles now and then. */
  #catchUpLater() {
    this.#stops.push(after(CATCH_UP_MS, this.#redraw));
  }
}
