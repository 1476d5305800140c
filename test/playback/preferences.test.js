import { expect } from '@open-wc/testing';
import {
  TRANSPARENT,
  backgroundAt,
  finish,
  mount,
  nextEvent,
  nextFrame,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';
import { prefer } from '../support/preferences.js';

describe('reduced motion', () => {
  const moving = [
    ['effect="blur"', 'filter'],
    ['effect="scale"', 'scale'],
    ['effect="shake"', 'left'],
    ['effect="shake" style="display: block"', 'translate'],
    ['peak="rotate: 9deg"', 'rotate'],
    ['peak="filter: blur(2px)"', 'filter'],
    ['peak="margin-left: 9px"', 'margin-left'],
  ];
  for (const [attributes, property] of moving) {
    it(`turns ${attributes} into a highlight, checked at every play`, async () => {
      const { el } = await mount(`<flash-on ${attributes}>x</flash-on>`);
      const rest = styleAt(0, el, property);
      for (const reduce of [false, true, false]) {
        await prefer({ reduce });
        const played = el.play();
        expect(styleAt(300, el, property) === rest).to.equal(reduce);
        expect(backgroundAt(300, el)[3] > 0).to.equal(reduce);
        await finish(el);
        expect(await played).to.equal(true);
      }
    });
  }

  it('leaves colour and opacity alone', async () => {
    await prefer({ reduce: true });
    const { el } = await mount('<flash-on effect="fade" peak="color: red">x</flash-on>');
    el.play();
    expect([styleAt(300, el, 'opacity'), styleAt(300, el, 'color')]).to.eql([
      '0.2',
      'rgb(255, 0, 0)',
    ]);
    expect(backgroundAt(300, el)).to.eql(TRANSPARENT);
  });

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

  it('makes fewer trips of those that repeat too fast, in the same time', async () => {
    await prefer({ reduce: true });
    const { el } = await mount('<flash-on repeat="10" duration="100" easing="linear">x</flash-on>');
    el.play();
    const alphas = [0, 250, 500, 750, 1000].map((ms) => backgroundAt(ms, el)[3]);
    expect(alphas).to.eql([0, 102, 0, 102, 0]);
  });

  it('does not restart sooner for being replaced', async () => {
    await prefer({ reduce: true });
    const markup = (value) => `<flash-on id="calm" trigger="${value}" duration="60s">x</flash-on>`;
    const { root } = await mount(markup(1));
    const show = (value) => ((root.innerHTML = markup(value)), root.firstChild.updateComplete);
    await show(2);
    await settle();
    seek(100);
    await show(3);
    await settle();
    expect(document.getAnimations()[0].currentTime).to.be.at.least(99);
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

it('rests at the peak for while under reduced motion, and then ends', async () => {
  await prefer({ reduce: true });
  const { el } = await mount('<blink-on while duration="400">x</blink-on>');
  expect([1, 200, 399, 4001].map((ms) => backgroundAt(ms, el)[3])).to.eql(Array(4).fill(102));
  el.getAnimations()[0].play();
  el.while = false;
  expect((await nextEvent(el, 'play-end')).detail.completed).to.equal(true);
});

for (const preference of ['reduce', 'forced']) {
  it(`keeps the arrow when colours or motion are limited: ${preference}`, async () => {
    await prefer({ [preference]: true });
    const { el } = await mount('<flash-on trigger="1" effect="shake arrow">x</flash-on>');
    el.trigger = 2;
    await settle();
    expect(styleAt(300, el, '--flash-arrow')).to.include('▲');
  });
}

it('rings instead of filling under forced colours', async () => {
  await prefer({ forced: true });
  const { el } = await mount('<flash-on>x</flash-on>');
  el.play();
  expect([styleAt(300, el, 'outline-style'), styleAt(300, el, 'outline-width')]).to.eql([
    'solid',
    '3px',
  ]);
});

for (const peak of ['color: red', 'border-color: red', 'box-shadow: 0 0 9px red']) {
  it(`rings for peak="${peak}" under forced colours`, async () => {
    await prefer({ forced: true });
    const { el } = await mount(`<flash-on peak="${peak}">x</flash-on>`);
    el.play();
    expect(styleAt(300, el, 'outline-style')).to.equal('solid');
  });
}
