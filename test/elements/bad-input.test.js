import { expect } from '@open-wc/testing';
import { captureWarnings, fire, mount, numberAt, settle, styleAt } from '../support/helpers.js';

describe('bad input', () => {
  const warnings = captureWarnings();

  const bad = [
    ['peak', 'colour: red', 'CSS declarations'],
    ['peak', 'red', 'CSS declarations'],
    ['peak', 'animation-name: x', 'can be animated'],
    ['peak', ';', 'CSS declarations'],
    ['peak', 'offset: none', 'CSS declarations'],
    ['duration', '1s, 2s, 3s', 'two with a comma'],
    ['duration', '0.5', 'bare numbers are milliseconds'],
    ['hold', '1s, 2s', '600ms'],
    ...['-1', '0', '1.5', '101', 'infinite'].map((value) => ['repeat', value, 'from 1 to 100']),
    ['easing', 'springy', 'spring'],
    ['easing', 'ease,', 'spring'],
    ['retrigger', 'again', 'restart, smooth, ignore'],
    ['target', '<img src=x>', 'selector'],
  ];
  for (const [name, value, accepted] of bad) {
    it(`warns once of ${name}="${value}" and plays the default`, async () => {
      const { el } = await mount('<blink-on>x</blink-on>');
      el.setAttribute(name, value);
      el.play();
      el.play();
      expect([250, 500, 750, 1500].map((ms) => numberAt(ms, el, 'filter'))).to.eql([5, 10, 5, 0]);
      expect(warnings).to.have.length(1);
      for (const part of ['<blink-on>', `${name}="${value}"`, accepted]) {
        expect(warnings[0]).to.include(part);
      }
    });
  }

  const deaf = [
    ['match', '{id: 1}'],
    ['match', '[1]'],
    ['match', () => null.id],
  ];
  for (const [name, value] of deaf) {
    it(`listens to nothing with ${name} = ${value}`, async () => {
      const { el, log } = await mount('<flash-on event="go">x</flash-on>');
      el[name] = value;
      fire(el, 'go', { id: 1 });
      fire(el, 'go', { id: 1 });
      expect(log.all).to.eql([]);
      expect(warnings).to.have.length(1);
    });
  }

  it('shows a prefixed property, or warns of it', async () => {
    const { el } = await mount('<flash-on peak="-webkit-text-fill-color: red">x</flash-on>');
    el.play();
    const shows = styleAt(300, el, '-webkit-text-fill-color') === 'rgb(255, 0, 0)';
    expect(warnings).to.have.length(shows ? 0 : 1);
  });

  for (const bad of ['transition: none', '-moz-foo: 1', 'opacity: much', 'color: rouge', 'red']) {
    it(`warns of ${bad} in a peak, and plays the other declarations`, async () => {
      const { el } = await mount(`<flash-on peak="color: red; ${bad}">x</flash-on>`);
      el.play();
      expect(styleAt(300, el, 'color')).to.equal('rgb(255, 0, 0)');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('ignores part of peak');
    });
  }

  it('takes a comment in a peak for no error', async () => {
    const { el } =
      await mount(`<flash-on peak="/* (why; */ color: /* a: b */ red; /* end */">x</flash-on>
      <flash-on peak="/* color: red */">x</flash-on>`);
    el.play();
    expect([styleAt(300, el, 'color'), warnings]).to.eql(['rgb(255, 0, 0)', []]);
  });

  it('lets Vue unbind repeat, which it does by way of 0', async () => {
    const { el } = await mount('<flash-on>x</flash-on>');
    el.repeat = 0;
    el.removeAttribute('repeat');
    el.play();
    expect([el.repeat, warnings]).to.eql([1, []]);
  });

  it('warns of remember without an id, and plays as usual', async () => {
    const { el, log } = await mount('<flash-on remember trigger="1">x</flash-on>');
    el.trigger = 2;
    await settle();
    expect([log.all, warnings]).to.eql([
      ['start up'],
      ['<flash-on> ignores remember. It needs an id.'],
    ]);
  });

  it('survives a source that is none, or that throws', async () => {
    const { el } = await mount('<flash-on duration="20">x</flash-on>');
    el.source = 'feed';
    el.source = { subscribe: () => null.id };
    expect(warnings).to.have.length(2);
    expect(await el.play()).to.equal(true);
  });

  it('warns once for many elements with the same mistake', async () => {
    await mount('<flash-on effect="glow">x</flash-on>'.repeat(20));
    expect(warnings).to.have.length(1);
  });

  it('ignores case and stray spaces', async () => {
    const { el, log } = await mount(`<flash-on event="  go " from=" Document " effect=" BLUR  Fade "
      duration=" 0.1 S , 300MS " easing=" Linear " retrigger=" IGNORE " hold=" "
      peak=" COLOR : Red ; ">x</flash-on>`);
    fire(document, 'go');
    fire(document, 'go');
    await settle();
    expect([50, 100, 250].map((ms) => Math.round(numberAt(ms, el, 'filter')))).to.eql([5, 10, 5]);
    expect(numberAt(100, el, 'color')).to.equal(255);
    expect([log.all, warnings]).to.eql([['start'], []]);
  });
});
