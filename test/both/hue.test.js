// Under reduced motion, a swap between red and green is a flash too.
import { expect } from '@open-wc/testing';
import { isMini, mount, rgba } from '../support/helpers.js';
import { openStoppedPage } from '../support/stopped-page.js';

function hueOf(page) {
  const { backgroundColor } = page.view.getComputedStyle(page.document.body.firstChild);
  const [red, green, , alpha] = rgba(backgroundColor);
  if (alpha < 5) return 'none';
  return red < 100 ? 'green' : green < 120 ? 'red' : 'amber';
}

const markup = (value) => `<flash-on id="price" trigger="${value}" effect="trend">x</flash-on>`;
const UPDATES = {
  'its trigger': (body, value) => (body.firstChild.trigger = value),
  'a replacement': (body, value) => (body.innerHTML = markup(value)),
};

/** The hues that are seen in turn, for a value every 50 ms. */
async function huesFor(values, update, reducesMotion = true) {
  const { root } = await mount();
  const page = await openStoppedPage(root, isMini ? 'flash-on-mini' : 'flash-on');
  page.reducesMotion = reducesMotion;
  page.document.body.innerHTML = markup(0);
  await page.pass(100);
  const hues = [];
  for (const value of [...values, ...Array(15)]) {
    if (value !== undefined) update(page.document.body, value);
    for (let half = 0; half < 2; half++) {
      await page.pass(25);
      const hue = hueOf(page);
      if (hue !== 'none' && hue !== hues.at(-1)) hues.push(hue);
    }
  }
  return hues;
}

const UP_AND_DOWN = Array.from({ length: 20 }, (_, i) => (i + 1) % 2);

for (const [name, update] of Object.entries(UPDATES)) {
  describe(`under reduced motion, a trend that changes by ${name}`, () => {
    it('turns red or green at most three times in a second of ups and downs', async () => {
      const hues = await huesFor(UP_AND_DOWN, update);
      expect(hues).to.include('amber');
      expect(hues.filter((hue) => hue !== 'amber').length).to.be.at.most(3);
    });

    it('does not end on the direction of an earlier change', async () => {
      expect(await huesFor([1, 2, 3, 0], update)).to.eql(['green', 'amber']);
    });

    it('keeps its colour while the changes agree', async () => {
      expect(await huesFor([-1, -2, -3, -4], update)).to.eql(['red']);
    });
  });
}

describe('under reduced motion, plays with no direction among rises', () => {
  const playOrSet = ({ firstChild }, value) =>
    value === 'play' ? firstChild.play() : (firstChild.trigger = value);

  it('leave a later rise its colour', async () => {
    expect(await huesFor(['play', 'play', 1, 2], playOrSet)).to.eql(['amber', 'green']);
  });

  it('turn one flash green only once', async () => {
    const hues = await huesFor(['play', 'play', 1, 'play', 2, 'play'], playOrSet);
    expect(hues).to.eql(['amber', 'green', 'amber']);
  });
});

it('otherwise each change has its own colour', async () => {
  expect(await huesFor([1, 2, 3, 0], UPDATES['its trigger'], false)).to.eql(['green', 'red']);
});
