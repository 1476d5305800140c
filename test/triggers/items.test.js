import { expect } from '@open-wc/testing';
import { Subject } from 'rxjs';
import {
  TRANSPARENT,
  backgroundAt,
  captureWarnings,
  fire,
  mount,
  nextEvent,
  painted,
  record,
  rgba,
  seek,
  styleAt,
} from '../support/helpers.js';
import { RENDERERS, mountItems, tableOf } from '../support/items.js';

const prices = (tea, jam) => [
  ['Tea', tea],
  ['Jam', jam],
];
const listOf = (...texts) => texts.map((text) => `<li>${text}</li>`).join('');
const animated = () =>
  document
    .getAnimations()
    .map(({ effect }) => effect.target.textContent)
    .sort();
const mountTable = (attributes) =>
  mountItems(`<flash-on each="td" ${attributes}>${tableOf(prices(4, 3))}</flash-on>`);

describe('items under watch', () => {
  it('play on their own, in their directions, with events that name them', async () => {
    const { el, root, $, after } = await mountTable('watch effect="trend" duration="60s"');
    const html = () => root.innerHTML;
    await after(() => RENDERERS.reused($('tbody'), prices(5, 2)));
    const before = html();
    const [, tea, , jam] = root.querySelectorAll('td');
    expect([backgroundAt(30_000, tea), backgroundAt(30_000, jam)]).to.eql(
      ['rgba(0, 200, 83, 0.4)', 'rgba(255, 59, 48, 0.4)'].map((color) => rgba(color)),
    );
    expect([animated(), el.matches(':state(playing)')]).to.eql([['2', '5'], true]);

    tea.getAnimations()[0].finish();
    const { detail } = await nextEvent(el, 'play-end');
    expect([detail.item === tea, detail.completed, el.playing]).to.eql([true, true, true]);
    el.cancel();
    expect([animated(), el.playing, el.matches(':state(playing)'), html()]).to.eql([
      [],
      false,
      false,
      before,
    ]);
  });

  it('are compared once a frame', async () => {
    const { $, after } = await mountTable('watch');
    const redraw = async () => {
      for (const rows of [[], prices(9, 9), prices(4, 2)]) {
        RENDERERS.replaced($('tbody'), rows);
        await null;
      }
    };
    expect(await after(redraw)).to.eql(['2 down']);
  });

  for (const [way, render] of Object.entries(RENDERERS)) {
    it(`carry their plays through a sort, and end them on leaving: ${way}`, async () => {
      const { $, log, after } = await mountTable('watch duration="60s"');
      await after(() => render($('tbody'), prices(5, 3)));
      seek(20_000);
      await after(() => render($('tbody'), prices(5, 3).reverse()));
      expect([animated(), log.all]).to.eql([['5'], ['start up']]);
      expect(document.getAnimations()[0].currentTime).to.be.within(19_900, 21_000);
      await after(() =>
        render($('tbody'), [
          ['Oil', 1],
          ['Jam', 3],
        ]),
      );
      expect([animated(), log.all]).to.eql([[], ['start up', 'end false']]);
    });
  }

  it('are inherited by an element with the same id, with their plays', async () => {
    const markup = (...values) =>
      `<flash-on id="stock" each="td" watch duration="60s">${tableOf(prices(...values))}</flash-on>`;
    const { root, after } = await mountItems(markup(4, 3));
    expect(await after(() => (root.innerHTML = markup(5, 3)))).to.eql(['5 up']);
    expect(await after(() => (root.innerHTML = markup(5, 2)))).to.eql(['2 down']);
    expect(animated()).to.eql(['2', '5']);
  });

  it("are another record's when the id changes", async () => {
    const { el, $, after } = await mountTable('id="north" watch');
    const showSouth = () => ((el.id = 'south'), RENDERERS.reused($('tbody'), prices(7, 8)));
    expect([await after(showSouth), animated()]).to.eql([[], []]);
  });

  it('count retrigger for each', async () => {
    const { $, after } = await mountTable('watch retrigger="ignore" duration="60s"');
    await after(() => RENDERERS.reused($('tbody'), prices(5, 3)));
    expect(await after(() => RENDERERS.replaced($('tbody'), prices(6, 4)))).to.eql(['4 up']);
  });

  it('build to the peak on a fast feed, and repeat', async () => {
    const { root, $, after } = await mountTable('watch duration="60s" easing="linear" repeat="2"');
    for (const price of [5, 6, 7]) {
      seek(15_000);
      await after(() => RENDERERS.reused($('tbody'), prices(price, 3)));
    }
    const alphaAt = (ms) => backgroundAt(ms, root.querySelectorAll('td')[1])[3];
    expect([0, 15_000, 60_000, 90_000].map(alphaAt)).to.eql([51, 102, 0, 102]);
  });

  it('show through an important background that only some of them have', async () => {
    const { root, $, after } = await mountTable('watch duration="60s"');
    root.insertAdjacentHTML(
      'beforeend',
      '<style>td { background: white } .locked { background: white !important }</style>',
    );
    const [, tea, , jam] = root.querySelectorAll('td');
    jam.className = 'locked';
    await after(() => RENDERERS.reused($('tbody'), prices(5, 3)));
    await after(() => RENDERERS.reused($('tbody'), prices(5, 4)));
    const isShadowed = (cell) => styleAt(30_000, cell, 'box-shadow') !== 'none';
    expect([tea, jam].map(isShadowed)).to.eql([false, true]);
  });

  it('obey data-flash-off around an item', async () => {
    const { $, after } = await mountTable('watch');
    $('tr').toggleAttribute('data-flash-off');
    expect(await after(() => RENDERERS.reused($('tbody'), prices(5, 2)))).to.eql(['2 down']);
  });

  it('are found in a target that comes later and is replaced', async () => {
    const { $, after } = await mountItems(
      '<div></div><flash-on each="td" target="table" watch hidden></flash-on>',
    );
    const show = (tea) => after(() => ($('div').innerHTML = tableOf(prices(tea, 3))));
    expect([await show(4), await show(5)]).to.eql([[], ['5 up']]);
    expect(await after(() => RENDERERS.reused($('tbody'), prices(5, 1)))).to.eql(['1 down']);
  });

  it('play a change that comes with a move', async () => {
    const { el, root, $, after } = await mountTable('watch');
    expect(await after(() => (root.append(el), ($('td + td').textContent = 5)))).to.eql(['5 up']);
  });

  it('are found in what a slot shows', async () => {
    const { $ } = await mount('<div><b>1</b><p><b>2</b></p></div>');
    const shadow = $('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<flash-on each="b" watch><slot></slot></flash-on>';
    const log = record(shadow);
    await painted();
    $('b').textContent = $('p b').textContent = '1.5';
    await painted();
    expect(log.trends).to.eql(['up', 'down']);
  });

  it('include an element that comes to match', async () => {
    const { $, after } = await mountItems('<flash-on each=".on" watch><b>1</b></flash-on>');
    const changes = [
      () => ($('b').textContent = 2),
      () => ($('b').className = 'on'),
      () => ($('b').textContent = 3),
    ];
    const plays = [];
    for (const change of changes) plays.push(await after(change));
    expect(plays).to.eql([[], [], ['3 up']]);
  });
});

describe('items under event', () => {
  const FORM = '<form><input name="a" required><input name="b"><input name="c" required></form>';

  it('play where the event came from: each invalid field, and no other', async () => {
    const { $, after } = await mountItems(
      `<blink-on each="input" event="invalid">${FORM}</blink-on>`,
    );
    expect(await after(() => $('form').checkValidity())).to.eql(['a', 'c']);
    expect(await after(() => fire($('form'), 'invalid'))).to.eql([]);
  });

  it('go on when the page answers with a message in their row', async () => {
    const { el, $, after } = await mountItems(
      '<flash-on each="input" event="invalid" duration="60s"><li><input name="a" required></li></flash-on>',
    );
    await after(() => $('input').checkValidity());
    await after(() => $('li').insertAdjacentHTML('beforeend', '<b>Required</b>'));
    expect([el.playing, $('input').getAnimations().length]).to.eql([true, 1]);
  });

  it('do so in a target', async () => {
    const { $, after } = await mountItems(
      `${FORM}<input required><flash-on each="input" event="invalid" target="form" hidden></flash-on>`,
    );
    expect(
      await after(() => [$('form'), $('form + input')].map((each) => each.checkValidity())),
    ).to.eql(['a', 'c']);
  });

  it('take an event from deep inside, and the entering of the item alone', async () => {
    const { $, after } = await mountItems(
      '<flash-on each="li" event="click mouseenter"><ul><li><b>a</b></ul></flash-on>',
    );
    expect(await after(() => $('b').click())).to.eql(['a']);
    expect(
      await after(() => ['flash-on', 'li', 'b'].map((each) => fire($(each), 'mouseenter'))),
    ).to.eql(['a']);
  });
});

describe('all items', () => {
  const causes = {
    from: () => fire(document, 'go'),
    trigger: (el) => (el.trigger = 2),
    source: (el) => (el.source = new Subject()).next(),
    'play()': (el) => void el.play(),
  };
  for (const [name, cause] of Object.entries(causes)) {
    it(`play for ${name}`, async () => {
      const { el, after } = await mountTable(
        'event="go" from="document" trigger="a" duration="60s"',
      );
      expect([await after(() => cause(el)), animated()]).to.eql(
        Array(2).fill(['3', '4', 'Jam', 'Tea']),
      );
    });
  }

  it('play for a trigger that comes with another page of them', async () => {
    const { el, $, after } = await mountTable('trigger="a" duration="60s"');
    await after(() => (RENDERERS.reused($('tbody'), [['Oil', 1]]), (el.trigger = 'b')));
    expect(animated()).to.eql(['1', 'Oil']);
  });

  it('have ended when the promise resolves', async () => {
    const { el, log } = await mountTable('duration="40"');
    expect([await el.play(), el.playing, log.all.length]).to.eql([true, false, 8]);
    el.each = '.none';
    expect(await el.play()).to.equal(false);
  });
});

describe('items under appear', () => {
  const picture = (n) => `<img width="9" height="${n}">`;
  const stories = {
    'one that is added': [
      ['a', 'b'],
      [['c', 'a', 'b'], 'c'],
    ],
    'several that are added': [['a'], [['a', 'b', 'c'], 'b', 'c']],
    'one that repeats another': [['ok'], [['ok', 'ok'], 'ok']],
    'a first fill of several': [[], [['a', 'b']], [['a', 'b', 'c'], 'c']],
    'a sort that brings rows from another page': [['a', 'b', 'c'], [['e', 'd', 'c']]],
    'a feed that drops its oldest': [
      ['b', 'a'],
      [['c', 'b'], 'c'],
    ],
    pictures: [[], [[picture(1), picture(2)]], [[picture(1), picture(2), picture(3)], '']],
    'a first one': [[], [['a'], 'a']],
    'a fill after a skeleton': [['', ''], [['a', 'b']]],
    'sorting, filtering and paging': [
      ['a', 'b', 'c'],
      [['c', 'b', 'a']],
      [['b']],
      [['a', 'b', 'c']],
      [['d', 'e']],
    ],
    'messages from one sender': [
      ['<b>Ann</b> hi'],
      [['<b>Ann</b> hi', '<b>Ann</b> bye'], 'Ann bye'],
    ],
  };
  for (const [name, [first, ...steps]] of Object.entries(stories)) {
    it(name, async () => {
      const { $, log, after } = await mountItems(
        `<flash-on each="li" appear><ul>${listOf(...first)}</ul></flash-on>`,
      );
      expect(log.all).to.eql([]);
      for (const [texts, ...plays] of steps) {
        expect(await after(() => (($('ul').innerHTML = listOf(...texts)), painted()))).to.eql(
          plays,
        );
      }
    });
  }

  it('are a first fill under a header that was there', async () => {
    const { $, after } = await mountItems(
      '<flash-on each="tr" appear><table><thead><tr><th>Item</thead><tbody></table></flash-on>',
    );
    const show = (rows) => after(() => (RENDERERS.replaced($('tbody'), rows), painted()));
    expect([await show(prices(4, 3)), await show([...prices(4, 3), ['Oil', 7]])]).to.eql([
      [],
      ['Oil7'],
    ]);
  });

  it('wait until they can be seen, also through a redraw', async () => {
    const { $, el, after } = await mountItems(`<flash-on each="li" appear>
      <ul style="height: 50px; overflow: auto; line-height: 100px">${listOf('a')}</ul></flash-on>`);
    const redraw = () => (($('ul').innerHTML = listOf('a', 'b')), painted());
    expect([await after(redraw), await after(redraw)]).to.eql([[], []]);
    expect(await after(() => (($('ul').scrollTop = 200), nextEvent(el, 'play-start')))).to.eql([
      'b',
    ]);
    expect(backgroundAt(300, $('li + li'))).not.to.eql(TRANSPARENT);
  });
});

describe('items with bad input', () => {
  const warnings = captureWarnings();

  for (const attributes of ['each="td[["', 'each="td" by="a=b"']) {
    it(`${attributes} gets one warning, and nothing plays`, async () => {
      const { el, $, log } = await mount(
        `<flash-on ${attributes} watch appear event="click">${tableOf(prices(4, 3))}</flash-on>`,
      );
      RENDERERS.reused($('tbody'), prices(5, 2));
      $('td').click();
      await painted();
      expect([await el.play(), log.all, warnings.length]).to.eql([false, [], 1]);
    });
  }

  it('over 100,000 get one warning, and stay still', async () => {
    const { el, $, log } = await mount(
      `<flash-on each="b" watch hidden>${'<b>1</b>'.repeat(100_001)}</flash-on>`,
    );
    for (const value of [2, 3]) {
      $('b').textContent = value;
      await painted();
    }
    expect([await el.play(), log.all, warnings.length]).to.eql([false, [], 1]);
  });
});
