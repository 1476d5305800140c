import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  finish,
  mount,
  numberAt,
  outlineAt,
  playing,
  rgba,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';
import { prefer } from '../support/preferences.js';

const BLUE = [0, 0, 255, 255];
const BOX = '<p style="width: 100px; margin: 50px">x</p>';

describe('at the peak', () => {
  const peaks = [
    ['style="--flash-color: blue"', 'background-color', BLUE],
    ['style="--flash-text-color: blue"', 'color', BLUE],
    ['effect=" RING " style="--flash-color: blue"', 'outline-color', BLUE],
    ['effect="blur"', 'filter', 'blur(10px)'],
    ['effect="blur" style="--flash-blur: 2px"', 'filter', 'blur(2px)'],
    ['effect="blur" style="filter: invert(1)"', 'filter', 'invert(1) blur(10px)'],
    ['effect="ring fade"', 'opacity', '0.2'],
  ];
  for (const [attributes, property, expected] of peaks) {
    it(`${attributes} has ${property} ${expected}`, async () => {
      const { el } = await playing(`<flash-on ${attributes}>x</flash-on>`);
      const value = styleAt(300, el, property);
      expect(Array.isArray(expected) ? rgba(value) : value).to.eql(expected);
    });
  }

  it('bare text has an amber tint, and no ring', async () => {
    const { el } = await playing('<flash-on>x</flash-on>');
    expect(backgroundAt(300, el)).to.eql(rgba('rgba(255, 196, 0, 0.4)'));
    expect(outlineAt(300, el)[1]).to.equal('none');
    expect(backgroundAt(600, el)).to.eql(TRANSPARENT);
  });

  it('a ring is 3px of amber', async () => {
    const { el } = await playing('<flash-on effect="ring">x</flash-on>');
    expect(outlineAt(300, el)).to.eql(AMBER_RING);
  });

  const trends = [
    [6, '', 'rgba(0, 200, 83, 0.4)'],
    [-4.5, '', 'rgba(255, 59, 48, 0.4)'],
    ['etag', '', 'rgba(255, 196, 0, 0.4)'],
    [6, '--flash-up-color: blue', 'blue'],
    [4, '--flash-down-color: blue', 'blue'],
  ];
  for (const [trigger, style, color] of trends) {
    it(`trend from 5 to ${trigger} is ${color}`, async () => {
      const { el } = await mount(
        `<flash-on trigger="5" effect="trend" style="${style}">x</flash-on>`,
      );
      el.trigger = trigger;
      await settle();
      expect(backgroundAt(300, el)).to.eql(rgba(color));
    });
  }

  for (const [style, width] of [
    ['', 120],
    ['--flash-scale: 1.5', 150],
  ]) {
    it(`scale makes a box of 100px ${width}px wide`, async () => {
      const { $ } = await playing(`<flash-on effect="scale" style="${style}">${BOX}</flash-on>`);
      seek(300);
      expect($('p').getBoundingClientRect().width).to.be.closeTo(width, 0.1);
    });
  }

  it('shake swings both ways from where the page put a box', async () => {
    const { $ } = await playing(
      `<flash-on effect="shake" easing="linear">${BOX.replace('width', 'translate: 10px; width')}</flash-on>`,
    );
    const places = [0, 60, 180, 300].map((ms) => Math.round(numberAt(ms, $('p'), 'translate')));
    expect(places).to.eql([10, 14, 4, 16]);
  });
});

describe('timing', () => {
  const timings = [
    ['', [250, 500, 750, 1000]],
    ['duration="200"', [50, 100, 150, 200]],
    ['duration=" 0.4S "', [100, 200, 300, 400]],
  ];
  for (const [attributes, times] of timings) {
    it(`<blink-on ${attributes}> is out and back in ${times.at(-1)} ms`, async () => {
      const { el } = await playing(`<blink-on ${attributes}>x</blink-on>`);
      expect(times.map((ms) => numberAt(ms, el, 'filter'))).to.eql([5, 10, 5, 0]);
    });
  }

  it('runs an easing forwards going out, and mirrored coming back', async () => {
    const { el } = await playing('<blink-on easing="ease-in">x</blink-on>');
    for (const ms of [250, 750]) expect(numberAt(ms, el, 'filter')).to.be.closeTo(3.15, 0.02);
  });

  it('restarts a play, and leaves nothing behind', async () => {
    const { el, root } = await playing(`<flash-on>${BOX}</flash-on>`);
    const markup = root.innerHTML;
    seek(550);
    el.play();
    await settle();
    expect(document.getAnimations().map(({ currentTime }) => currentTime < 300)).to.eql([true]);
    await finish(el);
    expect([document.getAnimations(), root.innerHTML]).to.eql([[], markup]);
  });

  it('goes on in content that is rendered anew', async () => {
    const { el, $ } = await playing(`<blink-on>${BOX}</blink-on>`);
    el.innerHTML = BOX;
    await settle();
    expect(numberAt(500, $('p'), 'filter')).to.equal(10);
  });
});

describe('preferences', () => {
  for (const effect of ['blur', 'scale', 'shake']) {
    it(`reduced motion turns ${effect} into a tint`, async () => {
      await prefer({ reduce: true });
      const { $ } = await playing(`<flash-on effect="${effect}">${BOX}</flash-on>`);
      const styles = ['filter', 'scale', 'translate'].map((name) => styleAt(300, $('p'), name));
      expect(styles).to.eql(['none', 'none', 'none']);
      expect(backgroundAt(300, $('p'))[3]).to.equal(102);
    });
  }

  it('reduced motion allows three flashes a second, however short the plays', async () => {
    await prefer({ reduce: true });
    const { el } = await mount('<flash-on duration="50">x</flash-on>');
    const start = performance.now();
    for (let flashes = 0; flashes < 4;) {
      const played = el.play();
      await settle();
      if (document.getAnimations().some(({ currentTime }) => currentTime < 50)) flashes++;
      expect(await played).to.equal(true);
    }
    expect(performance.now() - start).to.be.at.least(1000);
  });

  it('forced colours get a ring', async () => {
    await prefer({ forced: true });
    const { el } = await playing('<flash-on>x</flash-on>');
    expect(outlineAt(300, el).slice(0, 2)).to.eql(['3px', 'solid']);
  });
});
