import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  finish,
  luminance,
  mount,
  nextEvent,
  numberAt,
  outlineAt,
  playing,
  rgba,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';

const BLUE = [0, 0, 255, 255];

describe('effects', () => {
  const peaks = [
    ['style="color: blue"', 'color', BLUE],
    ['effect="scale"', 'scale', '1.2'],
    ['effect="fade scale"', 'opacity', '0.2'],
    ['peak="color: blue"', 'background-color', TRANSPARENT],
    ['peak="color: blue" effect="fade"', 'opacity', '0.2'],
    ['peak="color: blue" effect="fade"', 'color', BLUE],
    ['peak="background: blue" effect="highlight"', 'background-color', BLUE],
    ['peak="background: var(--x)" style="--x: blue"', 'background-color', BLUE],
    ['peak="filter: none" style="filter: blur(4px)"', 'filter', 'blur(0px)'],
  ];
  for (const [attributes, property, expected] of peaks) {
    it(`${attributes} peaks with ${property} ${expected}`, async () => {
      const { el } = await playing(`<flash-on ${attributes}>x</flash-on>`);
      const value = styleAt(300, el, property);
      expect(Array.isArray(expected) ? rgba(value) : value.replace('none', 'blur(0px)')).to.eql(
        expected,
      );
    });
  }

  it('lays a tint over a background, whereas peak replaces it', async () => {
    const box = '<p style="background: white">x</p>';
    const color = 'rgb(0 0 255 / 20%)';
    const tinted = await playing(`<flash-on style="--flash-color: ${color}">${box}</flash-on>`);
    const replaced = await playing(`<flash-on peak="background: ${color}">${box}</flash-on>`);
    expect(backgroundAt(300, tinted.$('p'))).to.eql([204, 204, 255, 255]);
    expect(backgroundAt(300, replaced.$('p'))).to.eql([0, 0, 255, 51]);
  });

  it('weakens a tint for text that has little contrast to spare', async () => {
    const alphas = [];
    for (const color of ['#eee', '#999']) {
      const { el } = await playing(
        `<p style="background: #181818; color: ${color}"><flash-on>x</flash-on></p>`,
      );
      alphas.push(backgroundAt(300, el)[3] / 255);
    }
    expect(alphas).to.eql([217 / 255, 108 / 255]);
  });

  it('draws a ring', async () => {
    const { el } = await playing('<flash-on effect="ring">x</flash-on>');
    expect(outlineAt(300, el)).to.eql(AMBER_RING);
  });

  // Half way out, so that a value that wins only at the very peak fails.
  const cascades = [
    ['effect="ring" peak="outline-color: blue"', 'outline-color'],
    ['peak="outline: 2px solid red; outline-color: blue"', 'outline-color'],
    ['peak="outline-color: red; outline: 2px solid blue"', 'outline-color'],
    ['effect="ring" peak="outline: 2px solid var(--x)" style="--x: blue"', 'outline-color'],
    ['peak="background-color: red; background: blue"', 'background-color'],
    ['peak="background: red; background-color: blue"', 'background-color'],
    ['effect="highlight" peak="background: var(--x)" style="--x: blue"', 'background-color'],
  ];
  for (const [attributes, property] of cascades) {
    it(`${attributes} is blue throughout`, async () => {
      const { el } = await playing(`<flash-on easing="linear" ${attributes}>x</flash-on>`);
      const [red, green, blue, alpha] = rgba(styleAt(150, el, property));
      expect([red, green, blue]).to.eql([0, 0, 255]);
      expect(alpha).to.be.closeTo(128, 2);
    });
  }

  it('takes a keyframe object as the peak', async () => {
    const { el } = await mount('<flash-on>x</flash-on>');
    el.peak = { offset: 1, backgroundColor: 'blue', opacity: 0.5 };
    el.play();
    expect([backgroundAt(300, el), numberAt(300, el, 'opacity')]).to.eql([BLUE, 0.5]);
  });

  for (const content of ['x', '<p>x</p>']) {
    it(`shakes ${content} to both sides`, async () => {
      const { el } = await playing(
        `<flash-on effect="shake" easing="linear">${content}</flash-on>`,
      );
      const leftAt = (ms) => (seek(ms), (el.firstElementChild ?? el).getBoundingClientRect().x);
      const offsets = [60, 180, 300, 420, 540].map((ms) => Math.round(leftAt(ms) - leftAt(0)));
      expect(offsets).to.eql([4, -6, 6, -6, 4]);
    });
  }

  async function trendColor(trigger, style = '') {
    const { el } = await mount(
      `<flash-on effect="trend" trigger="5" style="${style}">x</flash-on>`,
    );
    el.trigger = trigger;
    await settle();
    return styleAt(300, el, 'background-color');
  }

  it('colours a trend by its direction', async () => {
    const style = '--flash-up-color: lime; --flash-down-color: red; --flash-color: blue';
    expect(rgba(await trendColor(6, style))).to.eql([0, 255, 0, 255]);
    expect(rgba(await trendColor(4, style))).to.eql([255, 0, 0, 255]);
    expect(rgba(await trendColor('?', style))).to.eql(BLUE);
    const [up, down] = [rgba(await trendColor(6)), rgba(await trendColor(4))];
    expect([up[1] > up[0] * 2, down[0] > down[1] * 2]).to.eql([true, true]);
  });

  it('keeps text readable on light and dark pages with its default colours', async () => {
    for (const trigger of [6, 4, '?']) {
      const color = await trendColor(trigger);
      expect(luminance(rgba(color, 'white')) / luminance(rgba('#333'))).to.be.above(4.5);
      expect(luminance(rgba('#eee')) / luminance(rgba(color, '#181818'))).to.be.above(4.5);
    }
  });

  for (const page of ['#000', '#121212', '#212529']) {
    it(`has vivid and readable default colours on ${page}`, async () => {
      const { el } = await mount(`<p style="background: ${page}; color: #eee">
        <flash-on trigger="5" effect="trend">x</flash-on></p>`);
      for (const trigger of [6, 4, '?']) {
        el.trigger = trigger;
        await nextEvent(el, 'play-start');
        const tint = rgba(styleAt(300, el, 'background-color'), page).slice(0, 3);
        expect(Math.max(...tint) - Math.min(...tint)).to.be.above(110);
        expect(luminance(rgba('#eee')) / luminance(tint)).to.be.above(4.5);
      }
    });
  }

  it("keeps the content's own transforms and filters", async () => {
    const { $ } = await playing(`<flash-on effect="scale shake blur" peak="transform: scale(2)"><p
      style="scale: 2; translate: 10px; filter: grayscale(1); transform: translateY(5px)">x</p></flash-on>`);
    seek(300);
    const { scale, translate, filter, transform } = getComputedStyle($('p'));
    expect([scale, translate, filter]).to.eql(['2.4', '16px', 'grayscale(1) blur(10px)']);
    expect(transform).to.equal('matrix(2, 0, 0, 2, 0, 5)');
  });

  it('writes nothing to the element or its content', async () => {
    const { root, el } = await mount(
      '<flash-on effect="scale highlight"><span>x</span></flash-on>',
    );
    const mutations = [];
    const observer = new MutationObserver((records) => mutations.push(...records));
    observer.observe(root, { attributes: true, childList: true, subtree: true });
    el.play();
    await finish(el);
    expect([mutations, getComputedStyle(el).display]).to.eql([[], 'inline']);
  });
});

it('scales a badge about its centre although its transform is important', async () => {
  const { $ } =
    await mount(`<flash-on effect="scale"><b style="position: absolute; left: 200px; top: 200px;
    width: 40px; height: 20px; transform: translate(-50%, -50%) !important">4</b></flash-on>`);
  $('flash-on').play();
  const rects = [0, 300].map((ms) => {
    seek(ms);
    const { x, y, width, height } = $('b').getBoundingClientRect();
    return [x, y, width, height].map(Math.round);
  });
  expect(rects).to.eql([
    [180, 190, 40, 20],
    [176, 188, 48, 24],
  ]);
});
