import { expect } from '@open-wc/testing';
import { TRANSPARENT, backgroundAt, finish, mount, nextEvent, seek } from '../support/helpers.js';

const STYLE = `<style>.it::after { content: var(--flash-arrow, '') }</style>`;
const arrowOn = (element) => getComputedStyle(element, '::after').content.replace(/["']/g, '');

describe('arrow', () => {
  const placings = {
    'an element': '<flash-on class="it" watch effect="arrow" duration="60s"><b>4</b></flash-on>',
    'a target':
      '<p class="it">x</p><flash-on target=".it" watch effect="trend arrow" duration="60s"><b>4</b></flash-on>',
    'an item':
      '<flash-on each="b" watch effect="trend arrow" duration="60s"><b class="it">4</b></flash-on>',
  };
  for (const [name, html] of Object.entries(placings)) {
    it(`shows the direction on ${name}, for the length of the play`, async () => {
      const { el, $ } = await mount(STYLE + html);
      const arrows = [];
      for (const value of [5, 2]) {
        $('b').textContent = value;
        await nextEvent(el, 'play-start');
        for (const ms of [0, 30_000, 59_999]) arrows.push((seek(ms), arrowOn($('.it'))));
      }
      await finish(el);
      expect([arrows.join(''), arrowOn($('.it'))]).to.eql(['▲▲▲▼▼▼', '']);
    });
  }

  it('alone gives way to highlight where there is no direction', async () => {
    const { el } = await mount(`${STYLE}<flash-on class="it" effect="arrow">x</flash-on>`);
    el.play();
    expect(backgroundAt(300, el)).not.to.eql(TRANSPARENT);
    expect(arrowOn(el)).to.equal('');
  });
});

describe('detail.previous', () => {
  const cases = {
    'the trigger, as it was given': ['', 'x', (el) => (el.trigger = 7), 5],
    'the watched text': [
      'watch',
      ' <i>$</i>4\n each',
      (el) => (el.textContent = '$5 each'),
      '$4 each',
    ],
    "an item's text": ['each="b" watch', '<b>4</b>', (el) => (el.firstChild.textContent = 5), '4'],
    "a whole row's text": [
      'each="li" watch',
      '<li><b>Tea</b> <i>4</i>',
      (el) => (el.querySelector('i').textContent = 5),
      'Tea 4',
    ],
    'nothing for a call': ['', 'x', (el) => el.play(), undefined],
  };
  for (const [name, [attributes, html, change, previous]] of Object.entries(cases)) {
    it(`is ${name}`, async () => {
      const { el } = await mount(`<flash-on ${attributes}>${html}</flash-on>`);
      Object.assign(el, { trigger: 5, duration: 20 });
      await nextEvent(el, 'play-end');
      const started = nextEvent(el, 'play-start');
      change(el);
      expect((await started).detail.previous).to.equal(previous);
    });
  }
});
