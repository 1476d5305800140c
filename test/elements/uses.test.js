import { expect } from '@open-wc/testing';
import { Subject, interval, take } from 'rxjs';
import {
  backgroundAt,
  finish,
  fire,
  mount,
  nextEvent,
  numberAt,
  painted,
  record,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';

describe('everyday uses', () => {
  it('blurs an empty required field once on submit', async () => {
    const { $, log } = await mount(
      '<form><blink-on event="invalid"><input required></blink-on><button></button></form>',
    );
    $('button').click();
    expect(log.all).to.eql(['start']);
    const blurs = [0, 250, 500, 750].map((ms) => numberAt(ms, $('input'), 'filter'));
    expect(blurs).to.eql([0, 5, 10, 5]);
    expect(styleAt(1000, $('input'), 'filter')).to.equal('none');
  });

  it('blinks two texts from one button, each for its own time', async () => {
    const { $ } = await mount(`<button id="go"></button>
      <blink-on id="a" event="click" from="#go">slow</blink-on>
      <blink-on id="b" event="click" from="#go" duration="0.5s">fast</blink-on>`);
    $('#go').click();
    expect([numberAt(250, $('#a'), 'filter'), numberAt(250, $('#b'), 'filter')]).to.eql([5, 10]);
    expect([numberAt(500, $('#a'), 'filter'), numberAt(500, $('#b'), 'filter')]).to.eql([10, 0]);
  });

  it('scales a padded label to 1.5 and back on a tap', async () => {
    const { $ } = await mount(`<flash-on event="click" effect="scale" style="--flash-scale: 1.5">
      <span style="padding: 12px">Tap</span></flash-on>`);
    const width = () => $('span').getBoundingClientRect().width;
    const rest = width();
    $('span').click();
    seek(300);
    expect(width()).to.be.closeTo(rest * 1.5, 0.1);
    seek(600);
    expect(width()).to.be.closeTo(rest, 0.1);
  });

  it('flashes blue and white, and holds', async () => {
    const { $ } = await mount(
      '<flash-on event="click" peak="background: blue; color: white" hold="400"><b>Tap</b></flash-on>',
    );
    $('b').click();
    for (const ms of [301, 500, 699]) {
      expect(backgroundAt(ms, $('b'))).to.eql([0, 0, 255, 255]);
      expect(styleAt(ms, $('b'), 'color')).to.equal('rgb(255, 255, 255)');
    }
    expect(styleAt(1000, $('b'), 'color')).to.equal('rgb(0, 0, 0)');
  });

  const counter = (easing) => `<flash-on trigger="1" effect="scale" duration="350ms, 350ms"
    easing="${easing}" style="--flash-scale: 1.3">1</flash-on>`;

  it('pops a counter, with the whole curve on each leg', async () => {
    const { el } = await mount(counter('ease-in, ease-out'));
    el.setAttribute('trigger', '2');
    await settle();
    // Half way through, ease-in is at 0.315 and ease-out at 0.685.
    expect(numberAt(175, el, 'scale')).to.be.closeTo(1 + 0.3 * 0.315, 0.002);
    expect(numberAt(350, el, 'scale')).to.be.closeTo(1.3, 0.002);
    expect(numberAt(525, el, 'scale')).to.be.closeTo(1.3 - 0.3 * 0.685, 0.002);
  });

  it('pops a counter with a spring that overshoots and settles on each leg', async () => {
    const { el } = await mount(counter('spring'));
    el.setAttribute('trigger', '2');
    await settle();
    expect(numberAt(90, el, 'scale')).to.be.above(1.34);
    expect(numberAt(350, el, 'scale')).to.be.closeTo(1.3, 0.002);
    expect(numberAt(440, el, 'scale')).to.be.below(0.96);
    expect(numberAt(699, el, 'scale')).to.be.closeTo(1, 0.002);
  });

  it('continues after an awaited play, and starts one element at the end of another', async () => {
    const { $, log } = await mount(`<flash-on id="a" duration="40">a</flash-on>
      <flash-on id="b" event="play-end" from="#a">b</flash-on>`);
    expect(await $('#a').play()).to.equal(true);
    expect(log.all).to.eql(['start', 'end true', 'start']);
    expect(log.starts).to.eql(['a', 'b']);
  });

  it('drives several elements from an RxJS subject or interval', async () => {
    const { $, log } = await mount('<flash-on id="a">a</flash-on><blink-on id="b">b</blink-on>');
    const subject = new Subject();
    $('#b').source = $('#a').source = subject;
    subject.next();
    expect(log.starts).to.eql(['a', 'b']);
    $('#b').source = $('#a').source = interval(10).pipe(take(2));
    while (log.starts.length < 6) await nextEvent($('#b'), 'play-start');
    expect(log.starts.sort()).to.eql(['a', 'a', 'a', 'b', 'b', 'b']);
  });

  it("answers an ancestor's named events across shadow roots", async () => {
    const { $ } = await mount('<section class="app"><div></div></section>');
    const outer = $('div').attachShadow({ mode: 'open' });
    outer.innerHTML = '<p><span></span></p>';
    const inner = outer.querySelector('span').attachShadow({ mode: 'closed' });
    inner.innerHTML = `<flash-on id="a" event="saved" from="closest .app">a</flash-on>
      <flash-on id="b" event="failed" from="closest .app">b</flash-on>
      <flash-on id="orphan" event="saved failed" from="closest .absent">c</flash-on>`;
    const log = record(inner);
    await painted();
    for (const type of ['failed', 'saved', 'other']) fire($('.app'), type);
    expect(log.starts).to.eql(['b', 'a']);
  });

  for (const [retrigger, starts] of Object.entries({ restart: 10, smooth: 10, ignore: 1 })) {
    it(`takes a burst of ten with retrigger="${retrigger}"`, async () => {
      const { el, root, log } = await mount(
        `<flash-on event="hit" retrigger="${retrigger}">x</flash-on>`,
      );
      const markup = root.innerHTML;
      for (let i = 0; i < 10; i++) fire(el, 'hit');
      expect(log.starts).to.have.length(starts);
      expect(document.getAnimations()).to.have.length(1);
      await finish(el);
      expect(log.all).to.have.length(starts * 2);
      expect(document.getAnimations()).to.eql([]);
      expect(getComputedStyle(el).backgroundColor).to.equal('rgba(0, 0, 0, 0)');
      expect(root.innerHTML).to.equal(markup);
    });
  }
});
