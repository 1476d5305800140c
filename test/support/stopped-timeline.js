/**
 * Takes a window's animations off the real clock. They start, finish and report only in the frames
 * that a test gives them. The real ones stay, paused at the right time, so that they can be read.
 */
export function stopTimeline(view) {
  const { prototype } = view.Animation;
  const real = Object.getOwnPropertyDescriptors(prototype);
  /** For each animation that is not idle: its start time, or the time that it holds while pending. */
  const live = new Map();
  let cancelled = [];

  const endOf = (animation) => animation.effect.getComputedTiming().endTime;
  function timeOf(animation) {
    if (!live.has(animation)) return null;
    const { startTime, heldMs } = live.get(animation);
    return heldMs ?? Math.min(timeline.time - startTime, endOf(animation));
  }
  function set(animation, state) {
    live.set(animation, state);
    real.pause.value.call(animation);
    real.currentTime.set.call(animation, timeOf(animation));
  }
  const report = (target, type) => target[`on${type}`]?.({ type, target });

  const members = {
    onfinish: null,
    oncancel: null,
    play() {
      set(this, { heldMs: 0 });
    },
    finish() {
      this.startTime = timeline.time - endOf(this);
    },
    cancel() {
      if (live.delete(this)) cancelled.push(this);
      real.cancel.value.call(this);
    },
    get pending() {
      return live.get(this)?.heldMs !== undefined;
    },
    get playState() {
      if (!live.has(this)) return 'idle';
      return timeOf(this) < endOf(this) ? 'running' : 'finished';
    },
    get startTime() {
      return live.get(this)?.startTime ?? null;
    },
    set startTime(startTime) {
      const wasReported = live.get(this)?.isReported;
      set(this, { startTime });
      live.get(this).isReported = wasReported && this.playState === 'finished';
    },
    get currentTime() {
      return timeOf(this);
    },
    set currentTime(ms) {
      // One with no timeline only serves to evaluate an easing.
      if (!this.timeline) real.currentTime.set.call(this, ms);
      else set(this, this.pending ? { heldMs: ms } : { startTime: timeline.time - ms });
    },
  };
  Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(members));
  // On the prototype, since WebKit may collect the timeline's object along with what was put on it.
  Object.defineProperty(view.AnimationTimeline.prototype, 'currentTime', {
    get: () => timeline.time,
  });
  view.Element.prototype.animate = function (keyframes, options) {
    const animation = new view.Animation(new view.KeyframeEffect(this, keyframes, options));
    animation.play();
    return animation;
  };

  const timeline = {
    time: 0,
    get animations() {
      return [...live.keys()];
    },
    /** What a frame does before its callbacks: one function for each event. */
    takeEvents() {
      const events = cancelled.map((animation) => () => report(animation, 'cancel'));
      cancelled = [];
      for (const [animation, state] of live) {
        set(animation, state);
        if (state.isReported || animation.playState !== 'finished') continue;
        state.isReported = true;
        events.push(() => report(animation, 'finish'));
      }
      return events;
    },
    /** What it does after them. */
    paint() {
      for (const [animation, { heldMs }] of live)
        if (heldMs !== undefined) animation.startTime = timeline.time - heldMs;
    },
  };
  return timeline;
}
