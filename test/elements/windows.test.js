import { expect } from '@open-wc/testing';
import { fire, mount, nextEvent, painted, record, settle } from '../support/helpers.js';

/** Mounts markup, and moves its first element into a frame, as a portal does. */
async function moved(html, before = () => {}) {
  const page = await mount(`${html}<iframe></iframe>`);
  const frame = page.$('iframe');
  frame.srcdoc = '<p id="there">x</p>';
  await nextEvent(frame, 'load');
  const { contentDocument: inner, contentWindow: view } = frame;
  const log = record(inner);
  before(page);
  inner.body.append(page.el);
  await painted();
  const styleAt = (ms) => {
    for (const animation of inner.getAnimations()) {
      animation.pause();
      animation.currentTime = ms;
    }
    return view.getComputedStyle(page.el);
  };
  return { ...page, inner, view, log, styleAt };
}

describe('in another window', () => {
  it('scales text, beside a play in the first', async () => {
    const { el, $, styleAt } = await moved(
      '<flash-on effect="scale" trigger="1">x</flash-on><flash-on id="stays" trigger="1">x</flash-on>',
    );
    el.trigger = $('#stays').trigger = 2;
    await settle();
    const { display, scale } = styleAt(300);
    expect([display, scale, $('#stays').getAnimations().length]).to.eql(['inline-block', '1.2', 1]);
  });

  it('takes a play along, on the clock of that window', async () => {
    let played;
    const { el, inner, styleAt } = await moved(
      '<flash-on effect="scale" duration="60s">x</flash-on>',
      ({ el }) => {
        played = el.play();
        el.getAnimations()[0].currentTime = 20_000;
      },
    );
    const [animation] = el.getAnimations();
    expect(animation.timeline === inner.timeline).to.equal(true);
    expect(animation.currentTime).to.be.within(19_900, 25_000);
    expect([styleAt(30_000).display, document.adoptedStyleSheets.length]).to.eql([
      'inline-block',
      0,
    ]);
    animation.finish();
    expect(await played).to.equal(true);
  });

  for (const from of ['window', 'document', '#there', 'closest body']) {
    it(`listens to from="${from}" there, and only there`, async () => {
      const { inner, log } = await moved(`<flash-on event="go" from="${from}">x</flash-on>`);
      fire(document.body, 'go');
      expect(log.all).to.eql([]);
      fire(inner.querySelector('p'), 'go');
      expect(log.all).to.eql(['start']);
    });
  }

  it('appears there', async () => {
    const { el, log } = await moved('<p hidden><flash-on appear>x</flash-on></p>');
    if (!log.all.length) await nextEvent(el, 'play-start');
    expect(el.getAnimations()).to.have.length(1);
  });

  it('retriggers smoothly', async () => {
    const { el, styleAt } = await moved('<blink-on retrigger="smooth">x</blink-on>');
    el.play();
    styleAt(750);
    el.play();
    expect(el.getAnimations()[0].currentTime).to.be.closeTo(250, 1);
  });

  it('obeys data-flash-off across its shadow roots', async () => {
    const { el, inner } = await moved('<flash-on>x</flash-on>');
    inner.body.toggleAttribute('data-flash-off');
    inner.querySelector('p').attachShadow({ mode: 'open' }).append(el);
    expect(await el.play()).to.equal(false);
  });
});
