/** Timers and frame requests that wait until they are taken. Its time is `now`, which it never moves. */
export class StoppedClock {
  timers = new Set();
  frames = new Set();

  constructor(now = 0) {
    this.now = now;
    const add = (tasks, task) => (tasks.add(task), task);
    this.globals = {
      setTimeout: (callback, ms) => add(this.timers, { callback, at: this.now + Math.max(ms, 0) }),
      clearTimeout: (task) => this.timers.delete(task),
      requestAnimationFrame: (callback) => add(this.frames, { callback }),
      cancelAnimationFrame: (task) => this.frames.delete(task),
    };
  }

  installIn(view) {
    Object.assign(view, this.globals);
    view.performance.now = () => this.now;
  }

  /** The timer that is due first. */
  get nextTimer() {
    return [...this.timers].sort((a, b) => a.at - b.at)[0];
  }
}
