// The steps of a workload, as they run in the page.

const PLAY_MS = 600;
const FEED = { ms: 3000, perSecond: 500, tickMs: 10 };
const TREND_COLORS = { up: 'rgba(0, 200, 83, 0.4)', down: 'rgba(255, 59, 48, 0.4)' };

const nextFrame = () => new Promise(requestAnimationFrame);
const painted = () =>
  nextFrame()
    .then(nextFrame)
    .then(() => new Promise(setTimeout));

/** Starts some work in a task of its own, and counts the frames begun in a time from then. */
async function framesDuring(ms, work) {
  await painted();
  const end = performance.now() + ms;
  const done = work();
  let frames = 0;
  while ((await nextFrame(), performance.now() < end)) frames++;
  await done;
  return frames;
}

export function stepsFor(contender) {
  const cells = () => [...document.body.children];
  return {
    async mount({ count, effect }) {
      const markup = Array.from({ length: count }, (_, i) =>
        contender.cell(100 + (i % 900), effect),
      );
      document.body.innerHTML = markup.join('');
      await painted();
    },

    // It counts no frames: asking for them would put compositor animations back on the main thread.
    async play({ effect }) {
      await contender.play(cells(), effect);
      await painted();
    },

    playCountingFrames: ({ effect }) =>
      framesDuring(PLAY_MS, () => contender.play(cells(), effect)),

    feed() {
      const all = cells();
      const values = all.map((cell) => Number(cell.textContent));
      let seed = 1;
      const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
      return framesDuring(FEED.ms, async () => {
        const start = performance.now();
        for (let sent = 0; sent < (FEED.ms / 1000) * FEED.perSecond; sent++) {
          while (start + (sent * 1000) / FEED.perSecond > performance.now()) {
            await new Promise((resolve) => setTimeout(resolve, FEED.tickMs));
          }
          const [i, step] = [random(all.length), random(2) ? 1 : -1];
          contender.update(all[i], (values[i] += step), TREND_COLORS[step > 0 ? 'up' : 'down']);
        }
      });
    },
  };
}
