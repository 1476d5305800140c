import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  mount,
  nextEvent,
  numberAt,
  outlineAt,
  painted,
  seek,
  settle,
} from '../support/helpers.js';

const animated = () =>
  document
    .getAnimations()
    .map(({ effect }) => effect.target.localName)
    .sort()
    .join(' ');

describe('what is animated', () => {
  const cases = [
    ['<flash-on>text <b>bold</b></flash-on>', 'flash-on'],
    ['<flash-on> <b>a</b> <!-- note --> <p>b</p> <i hidden></i></flash-on>', 'b p'],
    ['<flash-on><span><b>a</b></span></flash-on>', 'span'],
    ['<flash-on><my-card><p>a</p></my-card></flash-on>', 'p'],
    ['<flash-on><a href="#"><img width="9" height="9"></a></flash-on>', 'img'],
    ['<flash-on><div style="display: contents"><b>a</b></div></flash-on>', 'b'],
    ['<flash-on><div style="display: contents">a</div></flash-on>', 'flash-on'],
    ['<flash-on effect="scale"><b>a</b> <i>b</i></flash-on>', 'flash-on'],
    ['<table><tr><th>a<td><flash-on target="closest tr" hidden></flash-on></table>', 'td th'],
    ['<p>a</p><h1>b</h1><flash-on target="p, h1">c</flash-on>', 'h1 p'],
    ['<flash-on target=".absent">c</flash-on>', ''],
  ];
  for (const [html, expected] of cases) {
    it(`${html} → ${expected || 'nothing'}`, async () => {
      const { el, log } = await mount(html);
      el.play();
      expect([animated(), log.all]).to.eql([expected, ['start']]);
    });
  }

  it('ends a play that has nothing to animate', async () => {
    const { el } = await mount('<flash-on target=".absent" duration="20"></flash-on>');
    expect(await el.play()).to.equal(true);
  });

  it("gives a target the element's own colour", async () => {
    const { el, $ } = await mount(
      '<p>a</p><flash-on target="p" style="--flash-color: blue"></flash-on>',
    );
    el.play();
    expect(backgroundAt(300, $('p'))).to.eql([0, 0, 255, 255]);
  });

  for (const content of [
    '<img width="9" height="9">',
    '<input type="checkbox">',
    '<p style="background: linear-gradient(red, blue)">a</p>',
  ]) {
    it(`rings ${content}, which would hide a fill`, async () => {
      const { el } = await mount(`<flash-on>${content}</flash-on>`);
      el.play();
      expect(outlineAt(300, el.firstChild)).to.eql(AMBER_RING);
    });
  }

  it('scales a shape in an SVG', async () => {
    const { el, $ } = await mount(
      '<svg><circle r="9"/></svg><flash-on target="circle" effect="scale"></flash-on>',
    );
    el.play();
    expect(numberAt(300, $('circle'), 'scale')).to.equal(1.2);
  });

  it('highlights an inline target that cannot be transformed', async () => {
    const { el, $ } = await mount('<b>a</b><flash-on target="b" effect="scale"></flash-on>');
    el.play();
    expect(backgroundAt(300, $('b'))).not.to.eql(TRANSPARENT);
  });

  for (const [before, after] of [
    ['<b>old</b>', '<i>new</i>'],
    ['old', '<p>new</p>'],
  ]) {
    it(`goes on from where it is when ${before} becomes ${after}`, async () => {
      const { el, log } = await mount(`<blink-on duration="100s">${before}</blink-on>`);
      el.play();
      seek(25_000);
      el.innerHTML = after;
      await settle();
      expect(document.getAnimations()).to.have.length(1);
      expect(Number(/[\d.]+/.exec(getComputedStyle(el.firstChild).filter))).to.be.closeTo(5, 0.2);
      expect(log.all).to.eql(['start']);
    });
  }

  it('follows a target that is replaced', async () => {
    const { el, $ } = await mount('<div><p>a</p></div><blink-on target="p"></blink-on>');
    el.play();
    $('div').innerHTML = '<p>b</p>';
    await settle();
    expect(numberAt(500, $('p'), 'filter')).to.equal(10);
  });
});

describe('a transform on text moves no neighbour', () => {
  const lines = [
    'a <flash-on>42</flash-on> ',
    'a<flash-on> 42 </flash-on>',
    'a <flash-on> 42 </flash-on> ',
    '<b>a</b><!----><flash-on> <i>42</i> </flash-on>',
    'a<br><flash-on> 42 </flash-on>',
    '<div>a</div><flash-on> 42 </flash-on>',
    'a <flash-on style="padding: 12px; border: 2px solid; margin: 9px">42</flash-on> ',
    'a <flash-on style="font-size: 40px">42</flash-on> ',
    'a <flash-on style="display: contents">42</flash-on> ',
  ];
  for (const line of lines) {
    it(line, async () => {
      const { el, root } = await mount(
        `<div style="text-indent: 20px">${line}<u>z</u></div><u>below</u>`,
      );
      const places = () =>
        [...root.querySelectorAll('u')].flatMap((u) => [
          u.getBoundingClientRect().x,
          u.getBoundingClientRect().y,
        ]);
      const before = places();
      el.effect = 'scale';
      el.play();
      seek(300);
      expect(el.getBoundingClientRect().width / el.offsetWidth).to.be.closeTo(1.2, 0.06);
      places().forEach((place, i) => expect(place).to.be.closeTo(before[i], 0.05));
    });
  }
});

describe('in a crowd', () => {
  const FAR = 'position: absolute; top: 5000px';

  async function crowd(html = '') {
    const cells = '<flash-on class="far" trigger="1" duration="60s">x</flash-on>'.repeat(60);
    const page = await mount(`${html}<div id="far" style="${FAR}">${cells}</div>`);
    for (const el of page.root.querySelectorAll('flash-on')) el.trigger = 2;
    await settle();
    return page;
  }
  afterEach(() => scrollTo(0, 0));

  it('skips off-screen animations but keeps their events and states', async () => {
    const { el, log } = await crowd(
      `<flash-on trigger="1" duration="50" style="${FAR}">x</flash-on>`,
    );
    expect([animated(), log.starts.length, el.matches(':state(up)')]).to.eql(['', 61, true]);
    expect((await nextEvent(el, 'play-end')).detail.completed).to.equal(true);
  });

  const visible = {
    'a target': `<p>x</p><flash-on trigger="1" target="p" style="${FAR}"></flash-on>`,
    'a target of a hidden element':
      '<p>x<flash-on trigger="1" target="closest p" hidden></flash-on></p>',
    'display: contents': '<flash-on trigger="1" style="display: contents"><p>x</p></flash-on>',
    'fixed content': `<flash-on trigger="1" style="${FAR}"><p style="position: fixed; top: 0">x</p></flash-on>`,
  };
  for (const [name, html] of Object.entries(visible)) {
    it(`animates ${name} on screen`, async () => {
      await crowd(html);
      expect(animated()).to.equal('p');
    });
  }

  const reveals = {
    'the page scrolls': ({ $ }) => $('#far').scrollIntoView(),
    'the layout shifts': ({ $ }) => ($('#far').style.top = 0),
  };
  for (const [name, reveal] of Object.entries(reveals)) {
    it(`joins in when ${name}`, async () => {
      const page = await crowd();
      reveal(page);
      await painted();
      expect(backgroundAt(30_000, page.el)).not.to.eql(TRANSPARENT);
      expect(page.log.all).to.have.length(60);
    });
  }

  it('joins in when a container scrolls', async () => {
    const { $, el } = await crowd(`<div style="height: 50px; overflow: auto">
      <div style="margin-top: 5000px"><flash-on trigger="1" duration="60s">x</flash-on></div></div>`);
    $('div').scrollTop = 5000;
    await painted();
    expect(backgroundAt(30_000, el)).not.to.eql(TRANSPARENT);
  });
});
