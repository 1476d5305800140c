// Where mini differs from full. What they share is in ../both.
import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  backgroundAt,
  captureWarnings,
  mount,
  nextFrame,
  numberAt,
  outlineAt,
  playing,
  rgba,
  settle,
} from '../support/helpers.js';

describe('what only full takes', () => {
  const warnings = captureWarnings();

  const attributes = [
    ...['appear', 'remember', 'while'].map((flag) => `${flag}=""`),
    ...['by="id"', 'each="td"', 'hold="1s"', 'match="{}"', 'peak="color: red"', 'repeat="2"'],
    ...['retrigger="ignore"', 'storage="local"', 'target="p"', 'effect="trend arrow"'],
    ...['duration="1s, 2s"', 'easing="spring"', 'easing="ease-in, ease-out"'],
  ];
  for (const attribute of attributes) {
    it(`${attribute} gets one warning, and the default plays`, async () => {
      const { el } = await playing(`<blink-on ${attribute}>x</blink-on>`);
      expect(numberAt(500, el, 'filter')).to.equal(10);
      expect(warnings).to.eql([`<blink-on> ignores ${attribute}. Load the full build instead.`]);
    });
  }

  it('a source gets one too', async () => {
    const { el } = await mount('<flash-on>x</flash-on>');
    el.source = { subscribe() {} };
    expect(warnings).to.eql(['<flash-on> ignores source=object. Load the full build instead.']);
  });

  it('trend with watch alone gets one, and is amber', async () => {
    await mount('<flash-on watch trigger="1" effect="trend">1</flash-on>');
    expect(warnings).to.eql([]);
    const { el } = await mount('<flash-on watch effect="trend">1</flash-on>');
    el.textContent = 2;
    await settle();
    expect(backgroundAt(300, el)).to.eql(rgba('rgba(255, 196, 0, 0.4)'));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/trend.*trigger.*full build/);
  });
});

describe('drawing', () => {
  it('gives an element a tint and a ring', async () => {
    const { $ } = await playing('<flash-on><p>x</p></flash-on>');
    expect([backgroundAt(300, $('p'))[3], outlineAt(300, $('p'))]).to.eql([102, AMBER_RING]);
  });

  for (const effect of ['scale', 'shake']) {
    it(`tints text in place of ${effect}`, async () => {
      const { el } = await playing(`<flash-on effect="${effect}">x</flash-on>`);
      expect(backgroundAt(300, el)[3]).to.equal(102);
    });
  }

  it('draws all of a large crowd before the paint', async () => {
    const { root } = await mount('<blink-on>x</blink-on>'.repeat(200));
    for (const el of root.children) el.play();
    await nextFrame();
    expect(document.getAnimations()).to.have.length(200);
  });

  it('draws all of a crowd before the next task', async () => {
    const { root } = await mount('<blink-on>x</blink-on>'.repeat(50));
    for (const el of root.children) el.play();
    await settle();
    expect([...root.children].map((el) => numberAt(500, el, 'filter'))).to.eql(Array(50).fill(10));
  });
});
