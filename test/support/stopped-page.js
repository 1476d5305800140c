import { nextEvent } from './helpers.js';
import { StoppedClock } from './stopped-clock.js';
import { stopTimeline } from './stopped-timeline.js';

const FRAME_MS = 16;
const frameAfter = (time) => time - (time % FRAME_MS) + FRAME_MS;

export async function runMicrotasks() {
  for (let turn = 0; turn < 12; turn++) await null;
}

/** An iframe in which time stands still but for `pass` and `work`. The same steps always give the same result. */
class StoppedPage {
  reducesMotion = false;
  hasFrames = true;
  /** What stands for the real clock here. */
  clock = new StoppedClock();
  /** A test's fake clock, over that one. Animations do not go by it. */
  #fake;
  #frameDueAt = FRAME_MS;

  constructor(view) {
    const page = this;
    Object.assign(this, { view, document: view.document, timeline: stopTimeline(view) });
    this.clock.installIn(view);
    view.matchMedia = (query) => ({
      get matches() {
        return query.includes('motion') && page.reducesMotion;
      },
    });
  }

  /** A long task. The next frame comes late, and bears the time at which it was due. */
  work(ms) {
    this.clock.now += ms;
  }

  async pass(ms) {
    const { clock, timeline } = this;
    const end = clock.now + ms;
    await runMicrotasks();
    for (;;) {
      const timer = clock.nextTimer;
      const isBusy = this.hasFrames && (clock.frames.size || timeline.animations.length);
      const time = Math.min(timer?.at ?? Infinity, isBusy ? this.#frameDueAt : Infinity);
      clock.now = Math.max(clock.now, Math.min(time, end));
      if (!isBusy) this.#frameDueAt = frameAfter(clock.now);
      if (time > end) break;
      if (time === timer?.at) {
        timeline.time = clock.now;
        await run(clock.timers, [timer]);
      } else {
        await this.#frame();
      }
    }
    timeline.time = clock.now;
  }

  installFakeClock() {
    this.#fake = new StoppedClock();
    this.#fake.installIn(this.view);
  }

  /** Whatever waits on the fake is never called. */
  removeFakeClock() {
    this.#fake = undefined;
    this.clock.installIn(this.view);
  }

  /** Moves the fake clock alone, if there is one. */
  async tick(ms) {
    const fake = this.#fake;
    for (const end = fake?.now + ms; fake?.now < end;) {
      fake.now = frameAfter(fake.now);
      await run(fake.frames);
      while (fake.nextTimer?.at <= fake.now) await run(fake.timers, [fake.nextTimer]);
    }
  }

  async #frame() {
    const { clock, timeline } = this;
    timeline.time = Math.max(timeline.time, this.#frameDueAt);
    this.#frameDueAt = frameAfter(clock.now);
    for (const report of timeline.takeEvents()) {
      report();
      await runMicrotasks();
    }
    await run(clock.frames);
    timeline.paint();
  }
}

/** Runs those of some tasks that are still in their queue. */
async function run(queue, tasks = [...queue]) {
  for (const task of tasks) {
    if (!queue.delete(task)) continue;
    task.callback();
    await runMicrotasks();
  }
}

/** Loads a built script into a stopped page. */
export async function openStoppedPage(parent, script) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
  await nextEvent(parent.appendChild(frame), 'load');
  const page = new StoppedPage(frame.contentWindow);
  const element = Object.assign(page.document.createElement('script'), {
    src: `/dist/${script}.min.js`,
  });
  await nextEvent(page.document.head.appendChild(element), 'load');
  return page;
}
