import { expect } from '@open-wc/testing';
import { captureWarnings, fire, mount, numberAt, playing, settle } from '../support/helpers.js';

describe('a bad value', () => {
  const warnings = captureWarnings();

  const bad = [
    ['effect', 'wobble', 'highlight, trend, ring'],
    ['effect', 'constructor', 'highlight'],
    ['effect', 'ring, shake', 'separated by spaces'],
    ['effect', 'spring', 'highlight'],
    ['duration', '1s, 2s, 3s', '600ms'],
    ['duration', 'fast', '600ms'],
    ['duration', '-1s', '600ms'],
    ['duration', '99999999999999', '600ms'],
    ['easing', 'bouncy', 'CSS easing'],
    ['easing', 'cubic-bezier(1, 2)', 'CSS easing'],
    ['easing', 'inherit', 'CSS easing'],
  ];
  for (const [name, value, accepted] of bad) {
    it(`${name}="${value}" gets one warning, and the default plays`, async () => {
      const { el } = await playing(`<blink-on ${name}="${value}">x</blink-on>`);
      expect([250, 500, 750, 1500].map((ms) => numberAt(ms, el, 'filter'))).to.eql([5, 10, 5, 0]);
      expect(warnings).to.have.length(1);
      for (const part of ['<blink-on>', `${name}="${value}"`, accepted])
        expect(warnings[0]).to.include(part);
    });
  }

  for (const from of ['a[[', {}]) {
    it(`from = ${from} listens to nothing`, async () => {
      const { el, log } = await mount('<flash-on event="go">x</flash-on>');
      el.from = from;
      fire(el, 'go');
      expect([log.all, warnings.length]).to.eql([[], 1]);
    });
  }
});

describe('switching off', () => {
  const switches = { disabled: 'flash-on', 'data-flash-off': 'section' };
  for (const [name, selector] of Object.entries(switches)) {
    it(`${name} starts no play, lets one finish, and replays nothing`, async () => {
      const { $, el, log } = await playing('<section><flash-on trigger="1">x</flash-on></section>');
      $(selector).setAttribute(name, '');
      el.trigger = 5;
      await settle();
      expect([await el.play(), el.playing]).to.eql([false, true]);
      $(selector).setAttribute(name, 'False');
      await settle();
      el.trigger = 3;
      await settle();
      expect(log.trends).to.eql([undefined, 'down']);
    });
  }
});

it('gives the defaults for what is not set', async () => {
  const { $ } = await mount('<flash-on duration="5"></flash-on><blink-on></blink-on>');
  $('flash-on').removeAttribute('duration');
  const read = ({ effect, duration, easing, watch }) => [effect, duration, easing, watch];
  expect(read($('flash-on'))).to.eql(['highlight', 600, 'ease-in-out', false]);
  expect(read($('blink-on'))).to.eql(['blur', 1000, 'linear', false]);
});

it('takes properties that were set before define() gave it another tag', async () => {
  const { $, log } = await mount('<late-flash>x</late-flash>');
  $('late-flash').event = 'go';
  customElements.get('flash-on').define('late-flash');
  fire($('late-flash'), 'go');
  expect(log.all).to.eql(['start']);
});

it('reports the value from before', async () => {
  const { el } = await mount('<flash-on trigger="1" watch> 3\n items </flash-on>');
  const before = [];
  el.addEventListener('play-start', ({ detail }) => before.push(detail.previous));
  for (const change of [{ trigger: 2 }, { textContent: '4 items' }]) {
    Object.assign(el, change);
    await settle();
  }
  expect(before).to.eql(['1', '3 items']);
});

it('keeps its play through a move, and ends it on removal', async () => {
  const { el, root, log } = await playing('<flash-on duration="60s">x</flash-on><p></p>');
  root.append(el);
  await settle();
  expect([el.playing, document.getAnimations().length]).to.eql([true, 1]);
  el.remove();
  await settle();
  expect([log.all, el.playing, el.getAnimations()]).to.eql([['start'], false, []]);
});
