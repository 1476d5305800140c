// An app's tests, in a browser, with Sinon's fake clock.
import { expect } from '@open-wc/testing';
import { install } from '../support/apps/fake-timers.js';
import { fullOnly, mount, nextFrame, painted } from '../support/helpers.js';
import { prefer } from '../support/preferences.js';

const TIMERS = ['setTimeout', 'clearTimeout'];
const FRAMES = ['requestAnimationFrame', 'cancelAnimationFrame'];
const FAKES = {
  timers: TIMERS,
  'timers and frames': [...TIMERS, ...FRAMES],
  'timers, frames and time': [...TIMERS, ...FRAMES, 'performance'],
};

function withClock(toFake, work) {
  const clock = install({ toFake });
  try {
    return work(clock);
  } finally {
    clock.uninstall();
  }
}

for (const [name, toFake] of Object.entries(FAKES)) {
  describe(`with fake ${name}`, () => {
    it('runAll() returns, and the play has ended', async () => {
      const { el, log } = await mount('<flash-on>x</flash-on>');
      withClock(toFake, (clock) => [el.play(), clock.runAll()]);
      expect([log.all, document.getAnimations()]).to.eql([['start', 'end true'], []]);
    });

    fullOnly(it)('so it does for items, under reduced motion', async () => {
      await prefer({ reduce: true });
      const { el, log } = await mount('<flash-on each="li"><ul><li>a<li>b</ul></flash-on>');
      withClock(toFake, (clock) => [el.play(), clock.runAll()]);
      expect(log.all).to.eql(['start', 'start', 'end true', 'end true']);
    });
  });
}

it('a play lasts its time by a fake clock, and little longer', async () => {
  const { el } = await mount('<flash-on duration="600">x</flash-on>');
  const playingAfter = (clock, ms) => (clock.tick(ms), el.playing);
  const seen = withClock(FAKES['timers, frames and time'], (clock) => {
    el.play();
    return [playingAfter(clock, 590), playingAfter(clock, 250)];
  });
  expect(seen).to.eql([true, false]);
});

it('a play ends by its animation, if its fake clock is taken away and nothing else plays', async () => {
  const { el } = await mount('<flash-on duration="200">x</flash-on>');
  expect(await withClock(FAKES['timers and frames'], () => el.play())).to.equal(true);
});

it('a play runs once, if only timers are fake and nobody ticks them', async () => {
  const { el } = await mount('<flash-on duration="600">x</flash-on>');
  await painted();
  const clock = install({ toFake: TIMERS });
  try {
    // From a frame, so that the next one is in time.
    await nextFrame();
    el.play();
    await Promise.resolve();
    await el.getAnimations()[0].finished;
    await nextFrame();
    expect(el.playing).to.equal(false);
  } finally {
    clock.uninstall();
  }
});

it('after a fake clock is taken away, its play ends, and 400 later elements play', async () => {
  const { root, el } = await mount('<flash-on duration="100">x</flash-on>');
  const abandoned = withClock(FAKES['timers and frames'], () => el.play());
  const tag = '<flash-on trigger="1" duration="60s">x</flash-on> ';
  root.insertAdjacentHTML('beforeend', `<p>${tag.repeat(400)}</p>`);
  await painted();
  const later = [...root.querySelectorAll('p flash-on')];
  for (const each of later) each.trigger = 2;
  await painted();
  await nextFrame();
  expect(later.filter((each) => each.getAnimations().length)).to.have.length(400);
  expect(await abandoned).to.equal(true);
});
