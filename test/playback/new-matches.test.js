// What comes to match a `target` during a play joins that play.
import { expect } from '@open-wc/testing';
import { backgroundAt, finish, mount, nextFrame, painted } from '../support/helpers.js';

const tag = (target = '#f [aria-invalid=true]', more = '') =>
  `<flash-on event="submit" from="closest form" target="${target}" duration="60s" hidden ${more}></flash-on>`;

async function submitted(html) {
  const page = await mount(`<form id="f" novalidate onsubmit="return false">${html}</form>`);
  page.$('form').requestSubmit();
  await painted();
  return page;
}

async function animationOn(element) {
  while (!element.getAnimations().length) await nextFrame();
  return element.getAnimations()[0];
}

/** Counts the searches for a target while some work is done, and for a few frames after. */
async function searchesDuring(work) {
  const { querySelectorAll } = document;
  let count = 0;
  document.querySelectorAll = function (selector) {
    count++;
    return querySelectorAll.call(this, selector);
  };
  work();
  await painted();
  delete document.querySelectorAll;
  return count;
}

describe('a late match', () => {
  it('joins a play that had none, with no new event', async () => {
    const { $, log } = await submitted(
      `<input id="n"><input id="valid">${tag(undefined, 'effect="shake"')}`,
    );
    $('#n').ariaInvalid = 'true';
    const animation = await animationOn($('#n'));
    expect(animation.currentTime).to.be.above(10);
    animation.currentTime = 30_000;
    expect(parseFloat(getComputedStyle($('#n')).translate)).to.be.above(0);
    expect([log.all, $('#valid').getAnimations()]).to.eql([['start'], []]);
  });

  it('joins the other matches at their time', async () => {
    const { $ } = await submitted(`<b aria-invalid="true">a</b> <i>b</i>${tag()}`);
    const first = await animationOn($('b'));
    await first.ready;
    first.currentTime = 20_000;
    $('i').ariaInvalid = 'true';
    expect((await animationOn($('i'))).currentTime).to.be.closeTo(first.currentTime, 100);
    expect(backgroundAt(30_000, $('i'))).to.eql(backgroundAt(30_000, $('b')));
  });

  it('may be a new element, or match by a class on an ancestor', async () => {
    const { $ } = await submitted(`<p><b>a</b></p>${tag('.sent b')}`);
    $('p').className = 'sent';
    await animationOn($('b'));
    $('p').insertAdjacentHTML('beforeend', '<b id="new">b</b>');
    await animationOn($('#new'));
    expect(document.getAnimations()).to.have.length(2);
  });

  it('joins 150 others', async () => {
    const { $ } = await submitted(`${'<b aria-invalid="true">a</b> '.repeat(150)}<i>b</i>${tag()}`);
    $('i').ariaInvalid = 'true';
    await animationOn($('i'));
    expect(document.getAnimations()).to.have.length(151);
  });

  it('joins in each of 400 tags', async () => {
    const field = (_, i) => `<b id="b${i}">${i}</b> ${tag(`#b${i}.wrong`)}`;
    const { root, log } = await submitted(Array.from({ length: 400 }, field).join(''));
    const fields = [...root.querySelectorAll('b')];
    for (const each of fields) each.className = 'wrong';
    for (const each of fields) await animationOn(each);
    expect(log.starts).to.have.length(400);
  });
});

describe('nothing is searched for', () => {
  it('after the end, so nothing joins', async () => {
    const { el, $ } = await submitted(`<b aria-invalid="true">a</b> <i>b</i>${tag()}`);
    await finish(el);
    expect(await searchesDuring(() => ($('i').ariaInvalid = 'true'))).to.equal(0);
    expect(document.getAnimations()).to.eql([]);
  });

  it('by an idle tag, or for a closest target', async () => {
    const { $ } = await submitted(
      `<p>a${tag('closest p')}</p><i>b</i><flash-on target="i.new"></flash-on>`,
    );
    expect(await searchesDuring(() => ($('i').className = 'new'))).to.equal(0);
    expect([$('p'), $('i')].map((each) => each.getAnimations().length)).to.eql([1, 0]);
  });
});
