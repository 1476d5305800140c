import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  countStyleReads,
  finish,
  mount,
  numberAt,
  outlineAt,
  painted,
  playing,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';

const edgesOf = (rects) => [...rects].flatMap(({ x, y, width, height }) => [x, y, width, height]);

function textRectsOf(node) {
  const range = new Range();
  range.selectNodeContents(node);
  return edgesOf(range.getClientRects());
}

function expectClose(actual, expected) {
  expect(actual).to.have.length(expected.length);
  actual.forEach((value, i) => expect(value).to.be.closeTo(expected[i], 0.1));
}

describe('shake', () => {
  it('leaves a field as wide as it was', async () => {
    const { el, $ } = await mount(
      '<flash-on effect="shake"><input style="width: 100%; box-sizing: border-box"><span></span></flash-on>',
    );
    const { x, width } = $('input').getBoundingClientRect();
    el.play();
    seek(300);
    const now = $('input').getBoundingClientRect();
    expectClose([now.x, now.width], [x + 6, width]);
  });

  it('wakes no offset that static text has been given', async () => {
    const { el } = await mount('<flash-on effect="shake" style="top: 50px">x</flash-on>');
    const { y } = el.getBoundingClientRect();
    el.play();
    seek(300);
    expect(el.getBoundingClientRect().y).to.equal(y);
  });

  it('moves wrapped text as it is', async () => {
    const { el, $ } = await mount(
      '<p style="width: 9em">Some <flash-on effect="shake">words that go on over several lines</flash-on> <u>end</u></p>',
    );
    const [lines, neighbour] = [textRectsOf(el), textRectsOf($('u'))];
    el.play();
    seek(300);
    expect(lines.length).to.be.above(4);
    expectClose(
      textRectsOf(el),
      lines.map((value, i) => (i % 4 ? value : value + 6)),
    );
    expectClose(textRectsOf($('u')), neighbour);
  });
});

describe('scale', () => {
  const tight = [
    '<div style="width: 1em">$<flash-on effect="scale">1,204</flash-on></div>',
    '<div style="width: 1em; height: 4em"><b><flash-on effect="scale">1,204</flash-on></b><u>%</u></div>',
    '<table style="width: 1px"><tr><td>$<flash-on effect="scale">1,204</flash-on></table>',
    '<p style="width: 9em">Some <flash-on effect="scale">words that go on over lines</flash-on></p>',
  ];
  for (const html of tight) {
    it(`gives way to highlight in ${html}`, async () => {
      const { el, root } = await mount(`${html}<u>below</u>`);
      const places = () => [el, ...root.querySelectorAll('u')].flatMap(textRectsOf);
      const before = places();
      el.play();
      expect(backgroundAt(300, el)).not.to.eql(TRANSPARENT);
      expectClose(places(), before);
    });
  }

  const hidings = {
    hidden: (el) => (el.hidden = true),
    'an inline style': (el) => (el.style.display = 'none'),
    'a class': (el) => el.classList.add('gone'),
    "an ancestor's class in a layer": (el) => el.parentNode.classList.add('closed'),
  };
  for (const [name, hide] of Object.entries(hidings)) {
    for (const display of ['inline', 'contents']) {
      it(`lets the page hide an element with display: ${display} meanwhile, by ${name}`, async () => {
        const { el } = await playing(`<style>
          @layer { .contents { display: contents } .closed flash-on, .contents[hidden] { display: none } }
          .gone { display: none }
        </style><flash-on class="${display}" effect="scale" duration="60s">x</flash-on>`);
        await painted();
        expect(getComputedStyle(el).display).to.equal('inline-block');
        hide(el);
        await settle();
        expect(getComputedStyle(el).display).to.equal('none');
      });
    }
  }

  it("keeps an ancestor's underline", async () => {
    const { el } = await playing(
      '<a href="#" style="color: blue"><b style="color: red"><flash-on effect="scale">x</flash-on></b></a>',
    );
    expect(numberAt(300, el, 'scale')).to.equal(1.2);
    const { textDecorationLine, textDecorationColor } = getComputedStyle(el);
    expect([textDecorationLine, textDecorationColor]).to.eql(['underline', 'rgb(0, 0, 255)']);
  });

  for (const place of ['cx="300" cy="50"', 'transform="translate(300 50)"']) {
    it(`grows a circle with ${place} in place`, async () => {
      const { el, $ } = await mount(
        `<svg width="400"><circle r="10" ${place}/></svg><flash-on target="circle" effect="scale"></flash-on>`,
      );
      const { x, y } = $('circle').getBoundingClientRect();
      el.play();
      seek(300);
      expectClose(edgesOf([$('circle').getBoundingClientRect()]), [x - 2, y - 2, 24, 24]);
    });
  }

  it('rings a turned shape, and leaves it where it is', async () => {
    const { el, $ } = await mount(
      '<svg><rect x="50" width="20" height="20" transform="rotate(30)"/></svg><flash-on target="rect" effect="scale"></flash-on>',
    );
    const before = edgesOf([$('rect').getBoundingClientRect()]);
    el.play();
    expect(outlineAt(300, $('rect'))).to.eql(AMBER_RING);
    expectClose(edgesOf([$('rect').getBoundingClientRect()]), before);
  });

  it("does not run the content's entrance again, and leaves nothing behind", async () => {
    const { el, $ } = await mount(
      '<style>@keyframes in { from { opacity: 0 } }</style><flash-on effect="scale">x <b style="animation: in 60s">y</b></flash-on>',
    );
    $('b').getAnimations()[0].finish();
    el.play();
    expect([getComputedStyle(el).display, getComputedStyle($('b')).opacity]).to.eql([
      'inline-block',
      '1',
    ]);
    await finish(el);
    expect([el.shadowRoot, document.adoptedStyleSheets.length]).to.eql([null, 0]);
  });
});

describe('the search for what is seen', () => {
  it('stops short of a huge table, and rings it', async () => {
    const rows = '<tr><td style="background: white">x'.repeat(10_000);
    const { el, $ } = await mount(`<flash-on><table>${rows}</table></flash-on>`);
    const stopCounting = countStyleReads();
    el.play();
    const reads = stopCounting();
    expect(reads).to.be.within(1, 100);
    expect(document.getAnimations()).to.have.length(1);
    expect(outlineAt(300, $('table'))).to.eql(AMBER_RING);
  });

  it('stops as well where the nodes are many but nested', async () => {
    const group = `<div>${'<p style="background: white">x</p>'.repeat(100)}</div>`;
    const { $ } = await playing(`<flash-on><section>${group.repeat(100)}</section></flash-on>`);
    expect([document.getAnimations().length, outlineAt(300, $('section'))]).to.eql([1, AMBER_RING]);
  });

  for (const tag of ['div', 'span']) {
    it(`counts the nodes of the whole play, not those of each ${tag}`, async () => {
      const box = `<${tag}>${'<p style="background: silver">x</p>'.repeat(25)}</${tag}>`;
      await playing(`<flash-on>${box.repeat(400)}</flash-on>`);
      expect(document.getAnimations().length).to.be.within(400, 900);
    });
  }

  for (const [overflow, offset] of Object.entries({ visible: '0px', hidden: '-3px' })) {
    it(`draws a ring at ${offset} in a parent with overflow: ${overflow}`, async () => {
      const { $ } = await playing(
        `<div style="overflow: ${overflow}"><flash-on effect="ring"><b style="display: block">x</b></flash-on></div>`,
      );
      expect(styleAt(300, $('b'), 'outline-offset')).to.equal(offset);
    });
  }

  it('rings a green badge so that it shows, whichever way it moves', async () => {
    const { el, $ } = await mount(
      '<flash-on effect="trend" trigger="5"><b style="background: #198754; color: white">x</b></flash-on>',
    );
    for (const trigger of [6, 4]) {
      el.trigger = trigger;
      await el.updateComplete;
      const [, style, [red, green]] = outlineAt(300, $('b'));
      expect([style, green > red, green > 200]).to.eql(['solid', trigger > 5, trigger > 5]);
    }
  });

  it('reaches the parts of a target', async () => {
    const { $ } = await playing(
      '<div><p style="background: white">x</p></div><flash-on target="div:has(> p)" style="--flash-color: blue"></flash-on>',
    );
    expect(backgroundAt(300, $('p'))).to.eql([0, 0, 255, 255]);
  });

  it('follows a part that is replaced deep inside', async () => {
    const part = '<p style="background: white">x</p>';
    const { $, el } = await playing(
      `<flash-on duration="60s" style="--flash-color: blue"><div>a${part}</div></flash-on>`,
    );
    await new Promise(requestAnimationFrame);
    $('p').outerHTML = part;
    await el.updateComplete;
    expect(backgroundAt(30_000, $('p'))).to.eql([0, 0, 255, 255]);
  });
});
