import { expect } from '@open-wc/testing';
import {
  TRANSPARENT,
  backgroundAt,
  finish,
  mount,
  numberAt,
  rgba,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';

const BLUE = [0, 0, 255, 255];

async function playing(html) {
  const page = await mount(html);
  page.el.play();
  return page;
}

describe('effects', () => {
  const peaks = [
    ['effect="highlight" style="--flash-color: blue"', 'background-color', BLUE],
    ['style="--flash-text-color: blue"', 'color', BLUE],
    ['style="color: blue"', 'color', BLUE],
    ['effect="ring" style="--flash-color: blue"', 'outline-color', BLUE],
    ['effect="ring"', 'outline-width', '3px'],
    ['effect="blur"', 'filter', 'blur(10px)'],
    ['effect="blur" style="--flash-blur: 2px"', 'filter', 'blur(2px)'],
    ['effect="fade"', 'opacity', '0.2'],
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

  it('takes a keyframe object as the peak', async () => {
    const { el } = await mount('<flash-on>x</flash-on>');
    el.peak = { backgroundColor: 'blue', opacity: 0.5 };
    el.play();
    expect([backgroundAt(300, el), numberAt(300, el, 'opacity')]).to.eql([BLUE, 0.5]);
  });

  it('shakes to both sides', async () => {
    const { el } = await playing('<flash-on effect="shake" easing="linear">x</flash-on>');
    const offsets = [60, 180, 300, 420, 540].map((ms) => Math.round(numberAt(ms, el, 'translate')));
    expect(offsets).to.eql([4, -6, 6, -6, 4]);
  });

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
    const linear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;
    const luminance = ([r, g, b]) =>
      0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
    for (const trigger of [6, 4, '?']) {
      const color = await trendColor(trigger);
      expect(luminance(rgba(color, 'white')) / luminance(rgba('#333'))).to.be.above(4.5);
      expect(luminance(rgba('#eee')) / luminance(rgba(color, '#181818'))).to.be.above(4.5);
    }
  });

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
