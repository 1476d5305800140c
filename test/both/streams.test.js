// Triggers that keep coming. Only the tests of where a restart begins seek.
import { expect } from '@open-wc/testing';
import { fire, mount, nextFrame, numberAt, rgba, seek, settle } from '../support/helpers.js';
import { prefer } from '../support/preferences.js';

const BOX = '<p style="width: 100px; margin: 50px">0</p>';

const progressOf = (root) =>
  root.getAnimations({ subtree: true })[0]?.effect.getComputedTiming().progress ?? 0;

/** Triggers at a rate, and reads the page in every frame, until `isDone` or the time is up. */
async function feed(trigger, { everyMs, forMs = 4000 }, isDone) {
  let count = 0;
  const timer = setInterval(() => trigger(++count), everyMs);
  const end = performance.now() + forMs;
  try {
    while (performance.now() < end) if (isDone(await nextFrame())) return true;
    return false;
  } finally {
    clearInterval(timer);
  }
}

describe('a stream of restarts', () => {
  const markup = (value, effect = 'highlight') =>
    `<flash-on id="feed" trigger="${value}" event="go" watch effect="${effect}">${BOX}</flash-on>`;
  const triggers = {
    trigger: (root, n) => (root.firstChild.trigger = n),
    watch: (root, n) => (root.querySelector('p').textContent = n),
    event: (root) => fire(root.firstChild, 'go'),
    'play()': (root) => root.firstChild.play(),
    replacement: (root, n) => (root.innerHTML = markup(n)),
  };

  async function expectPeak(effect, trigger, everyMs) {
    const { root } = await mount(markup(0, effect));
    const hasPeaked = () => progressOf(root) > 0.99;
    expect(await feed((n) => trigger(root, n), { everyMs }, hasPeaked)).to.equal(true);
    root.firstChild.removeAttribute('id');
  }

  for (const [name, trigger] of Object.entries(triggers)) {
    for (const everyMs of [4, 50])
      it(`builds to the peak: ${name} every ${everyMs} ms`, () =>
        expectPeak('highlight', trigger, everyMs));
  }
  for (const effect of ['trend', 'ring', 'blur', 'fade', 'scale', 'shake'])
    it(`builds to the peak: ${effect}`, () => expectPeak(effect, triggers.trigger, 20));

  it('lights a value that changes inside every frame', async () => {
    const { el, root, log } = await mount('<blink-on watch>0</blink-on>');
    let changes = 0;
    while (progressOf(root) < 0.99 && changes < 300) {
      el.textContent = ++changes;
      await nextFrame();
    }
    expect(changes).to.be.below(300);
    expect(log.starts).to.have.length(changes);
  });

  for (const duration of [50, 600]) {
    it(`flashes, but only three times a second, under reduced motion: ${duration} ms`, async () => {
      await prefer({ reduce: true });
      const { el } = await mount(`<flash-on trigger="0" duration="${duration}">x</flash-on>`);
      const flashes = [];
      let wasLit = false;
      function countFlashes(now) {
        const isLit = rgba(getComputedStyle(el).backgroundColor)[3] > 20;
        if (isLit && !wasLit) flashes.push(now);
        wasLit = isLit;
        return flashes.length === 5;
      }
      await feed((n) => (el.trigger = n), { everyMs: 16, forMs: 15_000 }, countFlashes);
      // Five flashes have four gaps. A flash may be noticed a few frames late.
      expect(flashes[4] - flashes[0]).to.be.above(4 * 334 - 150);
    });
  }
});

describe('a restart', () => {
  /** Restarts once for each of these times into a play. The blur is the progress in percent. */
  async function restartAt(times) {
    const { el } = await mount(
      '<blink-on duration="100s" style="--flash-blur: 100px">x</blink-on>',
    );
    const at = (seconds) => Math.round(numberAt(seconds * 1000, el, 'filter'));
    el.play();
    const looks = [];
    for (const seconds of times) {
      seek(seconds * 1000);
      el.play();
      await settle();
      looks.push(at(0));
    }
    return { at, looks };
  }

  it('begins from rest the first time, and then from the look reached', async () => {
    expect((await restartAt(Array(7).fill(10))).looks).to.eql([0, 20, 40, 60, 80, 100, 100]);
  });

  it('has its whole time if it is the last, and fades then', async () => {
    const { at } = await restartAt([10, 20]);
    expect([15, 30, 50, 75, 100].map(at)).to.eql([70, 100, 100, 50, 0]);
  });

  it('begins from rest once a play is on its way back', async () => {
    expect((await restartAt([10, 10, 70])).looks).to.eql([0, 20, 0]);
  });

  it('joins the flash under way under reduced motion, also in a replacement', async () => {
    await prefer({ reduce: true });
    const markup = (value) => `<flash-on id="calm" trigger="${value}" duration="60s">x</flash-on>`;
    const { root } = await mount(markup(1));
    const show = (value) => ((root.innerHTML = markup(value)), settle());
    await show(2);
    seek(100);
    await show(3);
    expect(document.getAnimations()[0].currentTime).to.be.at.least(99);
  });
});

describe('under reduced motion, an element', () => {
  it('flashes at most three times a second, however short its plays', async () => {
    await prefer({ reduce: true });
    const { el, log } = await mount('<flash-on duration="100">x</flash-on>');
    const flashes = [];
    let plays = 0;
    while (flashes.length < 4) {
      const before = performance.now();
      const played = el.play();
      plays++;
      if (document.getAnimations().length) flashes.push([before, performance.now()]);
      expect(await played).to.equal(true);
    }
    expect(flashes[3][1] - flashes[0][0]).to.be.at.least(1000);
    expect(log.all).to.have.length(plays * 2);
  });

  it('does not flash sooner for being replaced after its play has ended', async () => {
    await prefer({ reduce: true });
    const markup = (value) => `<flash-on id="brief" trigger="${value}" duration="60s">x</flash-on>`;
    const { root, el, log } = await mount(markup(1));
    el.play();
    el.cancel();
    root.innerHTML = markup(2);
    await root.firstChild.updateComplete;
    await null;
    expect([log.starts.length, document.getAnimations().length]).to.eql([2, 0]);
  });

  it('restarts at most three times a second, with events for every trigger', async () => {
    await prefer({ reduce: true });
    const { el, log } = await mount('<flash-on duration="60s">x</flash-on>');
    const restarts = [];
    let triggers = 0;
    while (restarts.length < 4) {
      seek(5000);
      const before = performance.now();
      el.play();
      triggers++;
      if (document.getAnimations()[0].currentTime < 4000)
        restarts.push([before, performance.now()]);
      await nextFrame();
    }
    expect(restarts[3][1] - restarts[0][0]).to.be.at.least(1000);
    expect(log.starts).to.have.length(triggers);
  });
});
