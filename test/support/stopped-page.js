import { nextEvent } from './helpers.js';

const FRAME_MS = 16;

async function runMicrotasks() {
  for (let turn = 0; turn < 12; turn++) await null;
}

/**
 * Loads a built script into an iframe in which time stands still: its clock, timers, frames and
 * animations move only in `pass(ms)`. The same steps then always give the same result.
 */
export async function openStoppedPage(parent, script) {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
  await nextEvent(parent.appendChild(frame), 'load');
  const view = frame.contentWindow;
  const page = { view, document: view.document, reducesMotion: false, pass };
  const tasks = new Set();
  let now = 0;

  function schedule(callback, at) {
    const task = { callback, at };
    tasks.add(task);
    return task;
  }
  view.performance.now = () => now;
  view.setTimeout = (callback, ms) => schedule(callback, now + ms);
  view.requestAnimationFrame = (callback) => schedule(callback, now - (now % FRAME_MS) + FRAME_MS);
  view.clearTimeout = view.cancelAnimationFrame = (task) => tasks.delete(task);
  view.matchMedia = (query) => ({
    get matches() {
      return query.includes('motion') && page.reducesMotion;
    },
  });

  function animations() {
    const shadows = [...view.document.body.children].flatMap((each) => each.shadowRoot ?? []);
    return [view.document, ...shadows].flatMap((root) => root.getAnimations());
  }

  async function goTo(time) {
    const stepMs = time - now;
    now = time;
    for (const animation of animations()) {
      const currentTime = Math.round(animation.currentTime) + stepMs;
      animation.pause();
      animation.currentTime = currentTime;
      if (currentTime >= animation.effect.getComputedTiming().endTime)
        animation.dispatchEvent(new view.Event('finish'));
    }
    await runMicrotasks();
  }

  async function pass(ms) {
    const end = now + ms;
    await runMicrotasks();
    while (now < end) {
      await goTo(Math.min(end, now - (now % FRAME_MS) + FRAME_MS));
      for (const task of tasks) {
        if (task.at > now) continue;
        tasks.delete(task);
        task.callback();
        await runMicrotasks();
      }
    }
  }

  const element = Object.assign(view.document.createElement('script'), {
    src: `/dist/${script}.min.js`,
  });
  await nextEvent(view.document.head.appendChild(element), 'load');
  return page;
}
