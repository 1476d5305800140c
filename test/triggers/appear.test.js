import { expect } from '@open-wc/testing';
import {
  TRANSPARENT,
  backgroundAt,
  finish,
  mount,
  nextEvent,
  painted,
  record,
  settle,
} from '../support/helpers.js';

describe('appear', () => {
  it('plays once, and not again on a move or a return', async () => {
    const { $, el, log } = await mount('<flash-on appear>new</flash-on><p></p>');
    expect(log.all).to.eql(['start']);
    await finish(el);
    $('p').append(el);
    await painted();
    el.remove();
    await settle();
    $('p').append(el);
    await painted();
    expect(log.starts).to.have.length(1);
  });

  it('waits until it is shown', async () => {
    const { $, log } = await mount('<p hidden><flash-on appear>new</flash-on></p>');
    expect(log.all).to.eql([]);
    $('p').hidden = false;
    await painted();
    expect(log.all).to.eql(['start']);
  });

  it('works from a hidden element with a target', async () => {
    const { $ } = await mount('<p>new<flash-on appear hidden target="closest p"></flash-on></p>');
    expect(backgroundAt(300, $('p'))).not.to.eql(TRANSPARENT);
  });

  it('is not saved up while disabled', async () => {
    const { el, log } = await mount('<flash-on appear disabled>new</flash-on>');
    el.disabled = false;
    await painted();
    expect(log.all).to.eql([]);
  });

  it('is armed again when removed and set again', async () => {
    const { el, log } = await mount('<flash-on appear>new</flash-on>');
    for (const isSet of [false, true, true]) {
      el.toggleAttribute('appear', isSet);
      await painted();
    }
    expect(log.starts).to.have.length(2);
  });

  it('gives way to a play that comes first', async () => {
    const { $, el, log } = await mount('<p hidden><flash-on appear>new</flash-on></p>');
    el.play();
    $('p').hidden = false;
    await painted();
    expect(log.starts).to.have.length(1);
  });

  const hidings = {
    "just under the viewport's edge": 'position: fixed; top: 100%',
    'visibility: hidden': 'visibility: hidden',
    'opacity: 0': 'opacity: 0',
    'clipped to nothing': 'height: 0; overflow: hidden',
  };
  for (const [name, style] of Object.entries(hidings)) {
    it(`waits while ${name}`, async () => {
      const { $, log } = await mount(
        `<div style="${style}"><flash-on appear><div>new</div></flash-on></div>`,
      );
      await painted();
      expect(log.all).to.eql([]);
      $('div').style.cssText = '';
      await nextEvent($('flash-on'), 'play-start');
      expect(log.all).to.eql(['start']);
    });
  }

  it('plays when scrolled from the very edge', async () => {
    const { $, el, log } = await mount(`<div style="height: 50px; overflow: auto">
      <div style="height: 50px"></div><flash-on appear><div>new</div></flash-on></div>`);
    // Outlasts its second look, after which only the scrolling can tell it.
    await new Promise((resolve) => setTimeout(resolve, 150)).then(painted);
    expect(log.all).to.eql([]);
    $('div').scrollTop = 5;
    await nextEvent(el, 'play-start');
  });

  it('plays for each of two elements that wait for one target', async () => {
    const { root, $ } = await mount(
      '<p style="visibility: hidden">x</p><flash-on appear target="p" hidden></flash-on>',
    );
    const log = record(root);
    root.insertAdjacentHTML('beforeend', '<flash-on appear target="p" hidden></flash-on>');
    await painted();
    $('p').style.visibility = '';
    while (log.starts.length < 2) await painted();
    expect(log.all).to.eql(['start', 'start']);
  });

  it('waits for its content, not for itself', async () => {
    const { $, el, log } = await mount(
      '<flash-on appear><p style="visibility: hidden">new</p></flash-on>',
    );
    expect(log.all).to.eql([]);
    $('p').outerHTML = '<p>newer</p>';
    await nextEvent(el, 'play-start');
    expect(backgroundAt(300, $('p'))).not.to.eql(TRANSPARENT);
  });

  it('plays for content that fades in', async () => {
    const { root, $ } = await mount();
    root.innerHTML = '<flash-on appear><p>new</p></flash-on>';
    $('p').animate({ opacity: [0, 1] }, { duration: 200, delay: 60, fill: 'backwards' });
    await nextEvent($('flash-on'), 'play-start');
    expect(Number(getComputedStyle($('p')).opacity)).to.be.above(0);
  });

  it('plays for an ancestor that fades in much later', async () => {
    const { root, $, log } = await mount();
    root.innerHTML = '<p><flash-on appear>new</flash-on></p>';
    const fade = $('p').animate(
      { opacity: [0, 1] },
      { duration: 200, delay: 350, fill: 'backwards' },
    );
    await painted();
    expect(log.all).to.eql([]);
    await nextEvent($('flash-on'), 'play-start');
    expect(fade.currentTime).to.be.at.least(350);
  });

  it('plays when an empty text node is given its text', async () => {
    const { root, log } = await mount();
    const el = Object.assign(document.createElement('flash-on'), { appear: true });
    root.append(el);
    el.append('');
    // Outlasts any look that follows from the mounting.
    await new Promise((resolve) => setTimeout(resolve, 250));
    expect(log.all).to.eql([]);
    el.firstChild.data = 'new';
    await nextEvent(el, 'play-start');
  });

  it('waits for text with no box of its own, and sets no timer meanwhile', async () => {
    const { $, el, log } = await mount(`<div style="height: 50px; overflow: auto">
      <div style="height: 2000px"></div><flash-on appear style="display: contents">new</flash-on></div>`);
    const { setTimeout } = window;
    let timers = 0;
    window.setTimeout = (...args) => (timers++, setTimeout(...args));
    await new Promise((resolve) => setTimeout(resolve, 250));
    window.setTimeout = setTimeout;
    expect([log.all, timers]).to.eql([[], 0]);
    $('div').scrollTop = 2000;
    await nextEvent(el, 'play-start');
  });

  it('waits for a target that is rendered later', async () => {
    const { root, el, $, log } = await mount('<flash-on appear target=".late" hidden></flash-on>');
    expect(log.all).to.eql([]);
    root.insertAdjacentHTML('beforeend', '<p class="late">new</p>');
    await nextEvent(el, 'play-start');
    expect(backgroundAt(300, $('p'))).not.to.eql(TRANSPARENT);
  });
});
