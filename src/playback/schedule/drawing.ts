import { isSimulated } from '../../common/dom.js';
import { whenInView } from '../../common/in-view.js';
import { whenPageChanges } from '../../common/page-changes.js';
import { stopAll, type Stop } from '../../common/share.js';
import { animate, discard } from './animate.js';
import { boxesOf, isBare } from '../inspect/boxes.js';
import { compose, composePlain, type Track } from './tracks.js';
import { withHostBox } from './host-box.js';
import { styleHost } from './host-style.js';
import type { Play } from '../play.js';
import { unschedule, show, stopWaiting } from './scheduler.js';
import { inStep, type Steps } from '../inspect/steps.js';
import type { PageReader } from '../inspect/page-reader.js';

interface Layer {
  track: Track;
  animation: Animation;
  effect: KeyframeEffect;
  ownerDocument: Document;
}

/** The animations of one element's play. It can be drawn again as the page changes under it. */
export class Drawing {
  readonly host: Element;
  /** `due` until the play is first drawn. Any animations are then still those of the play before. */
  state: 'due' | 'shown' | 'unseen' = 'unseen';
  #states?: CustomStateSet;
  #onEnd: (completed: boolean) => void;
  #play!: Play;
  #layers: Layer[] = [];
  #stops: Stop[] = [];

  constructor(
    host: Element,
    states: CustomStateSet | undefined,
    onEnd: (completed: boolean) => void,
  ) {
    this.host = host;
    this.#states = states;
    this.#onEnd = onEnd;
  }

  get #clock() {
    return this.state === 'shown' ? this.#layers[0]?.animation : undefined;
  }

  get elapsedMs(): number {
    return (this.#clock?.currentTime as number | null) ?? performance.now() - this.#play.startedAt;
  }

  get isRunning() {
    return this.#clock?.playState === 'running' && !this.#clock.pending;
  }

  get isPaused() {
    return this.#clock?.playState === 'paused';
  }

  /** 0 at rest and 1 at the peak; nothing while unseen. */
  get progress(): number | undefined {
    return this.#layers[0]?.effect.getComputedTiming().progress ?? undefined;
  }

  begin(play: Play) {
    this.#play = play;
    this.state = 'due';
  }

  /** Leaves the page as it was. */
  erase() {
    stopAll(this.#stops);
    this.#setLayers([]);
    this.state = 'unseen';
    unschedule(this);
  }

  *draw(page: PageReader): Steps {
    const { host } = this;
    const { settings, isMuted, start } = this.#play;
    const startMs = this.state === 'due' ? start?.elapsedMs : this.elapsedMs;
    if (isMuted || !host.isConnected || isSimulated()) return this.erase();

    // The styles at rest can be read only with the animations out of the way.
    stopAll(this.#stops);
    for (const { effect } of this.#layers) effect.target = null;
    yield;

    const boxes = boxesOf(host, settings.target);
    const isUnseen = host.ownerDocument.hidden || boxes.every(page.isOutOfView);
    const tracks = isUnseen
      ? []
      : (composePlain(host, this.#play, page) ?? (yield* this.#compose(boxes, page)));
    yield;

    const isNew = this.state !== 'shown';
    this.#setLayers(
      tracks.map((track, i) => this.#animate(track, this.#layers[i], isNew, startMs)),
    );
    this.state = tracks.length ? 'shown' : 'unseen';
    if (isUnseen) return this.#awaitView(boxes);
    this.#follow(boxes);
    if (tracks.some(({ rest }) => rest)) this.#pinUntilPageChanges();
  }

  *#compose(found: Element[], page: PageReader): Steps<Track[]> {
    const { host } = this;
    const play = this.#play;
    const style = (rules: string) => {
      const undo = styleHost(host, this.#states, rules);
      this.#stops.push(undo);
      return undo;
    };
    const boxes = play.settings.target ? found : yield* withHostBox(host, found, play, style);
    return (yield* inStep(boxes.map((box) => compose(host, box, play, page)))).flat();
  }

  /** Goes on with the same animation where it can, since the page may hold on to it. */
  #animate(track: Track, old: Layer | undefined, isNew: boolean, startMs?: number): Layer {
    const { element, pseudoElement, rest } = track;
    const { ownerDocument } = element;
    const keyframes = rest ? [rest, ...track.keyframes] : track.keyframes;
    const isSameSurface =
      old?.track.element === element && old.track.pseudoElement === pseudoElement;
    if (!isNew && isSameSurface && old.ownerDocument === ownerDocument) {
      old.effect.target = element;
      old.effect.setKeyframes(keyframes);
      return { ...old, track };
    }

    const { settings, start } = this.#play;
    const [animation, effect] = animate(track, keyframes, settings, start?.floor);
    // Setting the start time, unlike seeking, does not lose a frame waiting to be ready.
    if (startMs !== undefined)
      animation.startTime = (animation.timeline!.currentTime as number) - startMs;
    animation.onfinish = animation.oncancel = this.#onAnimationEnd;
    return { track, animation, effect, ownerDocument };
  }

  #setLayers(layers: Layer[]) {
    this.#layers.forEach(({ animation }, i) => {
      if (animation !== layers[i]?.animation) discard(animation);
    });
    this.#layers = layers;
  }

  #onAnimationEnd = ({ type }: Event) => {
    if (this.state === 'shown') this.#onEnd(type === 'finish');
  };

  #redraw = () => show([this], 'by the next paint');

  #awaitView(boxes: Element[]) {
    // With no target yet, the handlers that are still to run may render it.
    if (boxes.length) stopWaiting(this);
    this.#stops.push(...boxes.map((box) => whenInView(box, this.#redraw)));
  }

  /** The event that starts a play often makes the page change the content a moment later. */
  #follow(boxes: Element[]) {
    const { host } = this;
    const isBareText = () => boxes[0] === host && isBare(host);
    const wasBareText = isBareText();
    const observer = new MutationObserver(() => (wasBareText && isBareText()) || this.#redraw());
    const others = boxes.filter((box) => box !== host);
    for (const box of others) observer.observe(box.parentNode!, { childList: true });
    for (const root of [host, ...others]) {
      observer.observe(root, { attributes: !wasBareText, childList: true, subtree: true });
    }
    this.#stops.push(() => observer.disconnect());
  }

  /** A keyframe for rest lets the compositor run a fill, but is out of date if the page restyles. */
  #pinUntilPageChanges() {
    const stop = whenPageChanges(this.host, () => {
      stop();
      for (const { effect, track } of this.#layers) effect.setKeyframes(track.keyframes);
    });
    this.#stops.push(stop);
  }
}
