import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { captureWarnings, fire, mount, settle } from '../support/helpers.js';

const ATTRIBUTES = customElements.get('flash-on').observedAttributes;
const FRAGMENTS = [
  ...'(),;:{}[]"\\-.#*% ',
  ...[
    '0',
    '1',
    '9999',
    '1e9',
    'ms',
    's',
    'spring',
    'steps(',
    'linear(',
    'cubic-bezier(',
    'var(--x)',
  ],
  ...['closest ', 'window', 'blur', 'scale', 'shake', 'color', 'all', '--x', '__proto__', 'smooth'],
];

describe('arbitrary values', () => {
  const warnings = captureWarnings();
  let total = 0;
  afterEach(() => (total += warnings.length));

  async function expectSurvival(el, name, value) {
    if (typeof value === 'string') el.setAttribute(name, value);
    // The `id` property is the platform's own.
    else if (name !== 'id') el[name] = value;
    fire(el, 'go', {});
    await settle();
    const played = el.play();
    el.cancel();
    expect(await played).to.equal(false);
    expect(document.getAnimations()).to.eql([]);
    expect(el.innerHTML).to.equal('content');
    el.removeAttribute(name);
  }

  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...FRAGMENTS)).map((parts) => parts.join('')),
  );
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true });

  for (const name of [...ATTRIBUTES, 'source']) {
    it(`do no harm in ${name}`, async () => {
      const { el } = await mount('<flash-on event="go">content</flash-on>');
      const property = fc.asyncProperty(fc.oneof(text, text, anything), (value) => {
        el.event = 'go';
        return expectSurvival(el, name, value);
      });
      await fc.assert(property, { seed: 1, numRuns: 150 });
    });
  }

  it('may be a megabyte long', async () => {
    const { el } = await mount('<flash-on>content</flash-on>');
    for (const piece of ['1', ' ', '(', ';', 'a ', '1,']) {
      for (const length of [9_000, 1_000_000]) {
        const value = `1${piece.repeat(length / piece.length)}!`;
        for (const name of ATTRIBUTES) await expectSurvival(el, name, value);
      }
    }
  });

  it('may be a megabyte of watched text', async () => {
    const { el, log } = await mount('<flash-on watch hidden>1</flash-on>');
    for (const piece of ['1', '1 ', '\u2063-', '٣']) {
      el.textContent = piece.repeat(1_000_000);
      await settle();
    }
    expect(log.trends).to.eql([undefined, undefined, undefined]);
  });

  it('cannot flood the console', async () => {
    const { el } = await mount('<flash-on>content</flash-on>');
    for (let i = 0; i < 1000; i++) el.effect = `bad-${i}`;
    expect(total + warnings.length).to.equal(100);
  });
});
