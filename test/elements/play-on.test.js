import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  captureWarnings,
  mount,
  numberAt,
  outlineAt,
  painted,
  rgba,
} from '../support/helpers.js';

const [FlashOn, BlinkOn] = ['flash-on', 'blink-on'].map((tag) => customElements.get(tag));
const finishAll = () => document.getAnimations().forEach((animation) => animation.finish());

describe('play(element)', () => {
  const warnings = captureWarnings();

  it('plays on it with the defaults of the class, and adds nothing to the page', async () => {
    const { root, log, $ } = await mount('<p>a</p><table><tr><td>b<td>c</table>');
    const html = document.documentElement.outerHTML;
    const played = [FlashOn.play($('p')), BlinkOn.play($('tr'))];
    expect(backgroundAt(300, $('p'))).to.eql(rgba('rgba(255, 196, 0, 0.4)'));
    expect([...root.querySelectorAll('td')].map((cell) => numberAt(500, cell, 'filter'))).to.eql([
      10, 10,
    ]);
    expect(document.documentElement.outerHTML).to.equal(html);
    finishAll();
    expect([await Promise.all(played), log.all]).to.eql([[true, true], []]);
  });

  it('takes options, and rings a picture', async () => {
    const { $ } = await mount('<p>a</p><canvas></canvas>');
    FlashOn.play($('p'), { effect: 'ring', duration: '60s' });
    FlashOn.play($('canvas'), { duration: '60s' });
    expect([outlineAt(30_000, $('p')), outlineAt(30_000, $('canvas'))]).to.eql([
      AMBER_RING,
      AMBER_RING,
    ]);
  });

  it('takes a second call for a retrigger', async () => {
    const { $ } = await mount('<p>a</p>');
    const calls = [{}, {}, { retrigger: 'ignore' }].map((options) => FlashOn.play($('p'), options));
    expect($('p').getAnimations()).to.have.length(1);
    finishAll();
    expect(await Promise.all(calls)).to.eql([false, true, false]);
  });

  it('waits under appear until the element can be seen', async () => {
    const { $ } = await mount(
      '<div style="height: 50px; overflow: auto"><p style="margin-top: 500px">a</p></div>',
    );
    const calls = [1, 2].map(() => FlashOn.play($('p'), { appear: true, duration: 40 }));
    await painted();
    expect(backgroundAt(20, $('p'))).to.eql(TRANSPARENT);
    $('p').scrollIntoView();
    expect(await Promise.all(calls)).to.eql([false, true]);
  });

  it('is false for no element, and for one that is removed first', async () => {
    const { root, $ } = await mount('<p>a</p><b hidden>b</b>');
    const calls = [
      FlashOn.play(null),
      FlashOn.play(document.createElement('p')),
      FlashOn.play($('p'), { duration: '60s' }),
      FlashOn.play($('b'), { appear: true }),
    ];
    root.remove();
    expect([await Promise.all(calls), warnings]).to.eql([Array(4).fill(false), []]);
  });

  it('can be passed to forEach, and keeps the defaults of its class', async () => {
    const { root, $ } = await mount('<p>a</p><p>b</p><b>c</b>');
    root.querySelectorAll('p').forEach(FlashOn.play);
    new Set([$('b')]).forEach(BlinkOn.play);
    await painted();
    const alphas = [...root.querySelectorAll('p')].map((p) => backgroundAt(300, p)[3]);
    expect([alphas, numberAt(500, $('b'), 'filter'), warnings]).to.eql([[102, 102], 10, []]);
  });

  it('warns of options that are no object', async () => {
    const { $ } = await mount('<p>a</p>');
    FlashOn.play($('p'), 'ring');
    expect(warnings).to.eql(['<flash-on> ignores options="ring". It takes an object.']);
    expect(backgroundAt(300, $('p'))[3]).to.equal(102);
  });

  it('ends when the element is given another id, but not a call made since', async () => {
    const { $ } = await mount('<p id="a">a</p>');
    const play = () => FlashOn.play($('p'), { duration: '60s', retrigger: 'ignore' });
    const first = play();
    $('p').id = 'b';
    expect([await first, $('p').getAnimations()]).to.eql([false, []]);
    const second = play();
    $('p').id = 'c';
    play();
    await painted();
    expect([await second, $('p').getAnimations().length]).to.eql([false, 1]);
  });

  it('sees the content of a wrapper that has no height', async () => {
    const { $ } = await mount('<div><p style="float: left">a</p></div>');
    expect(await FlashOn.play($('div'), { appear: true, duration: 40 })).to.equal(true);
  });

  it('warns once of each bad value, and uses the default', async () => {
    const { $ } = await mount('<p>a</p>');
    for (const element of [$('p'), $('p'), 'p']) FlashOn.play(element, { effect: 'sparkle' });
    expect(warnings).to.have.length(2);
    expect(backgroundAt(300, $('p'))).not.to.eql(TRANSPARENT);
  });
});
