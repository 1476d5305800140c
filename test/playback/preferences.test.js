import { expect } from '@open-wc/testing';
import {
  TRANSPARENT,
  backgroundAt,
  finish,
  mount,
  nextEvent,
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

  it('makes fewer trips of those that repeat too fast, in the same time', async () => {
    await prefer({ reduce: true });
    const { el } = await mount('<flash-on repeat="10" duration="100" easing="linear">x</flash-on>');
    el.play();
    const alphas = [0, 250, 500, 750, 1000].map((ms) => backgroundAt(ms, el)[3]);
    expect(alphas).to.eql([0, 102, 0, 102, 0]);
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
