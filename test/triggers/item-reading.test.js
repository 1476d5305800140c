import { expect } from '@open-wc/testing';
import { captureWarnings, mount, nextEvent, painted, settle } from '../support/helpers.js';
import { RENDERERS, mountItems, rowsOf, tableOf } from '../support/items.js';

const listOf = (...texts) => `<ul>${texts.map((text) => `<li>${text}</li>`).join('')}</ul>`;
const PRICES = [
  ['Tea', 4],
  ['Jam', 3],
];
const withTea = (tea) =>
  tableOf([
    ['Tea', tea],
    ['Jam', 3],
  ]);
const cards = (...all) =>
  all.map(([label, value]) => `<div><p>${label}</p><b>${value}</b></div>`).join('');
const divs = (...rows) =>
  rows.map((cells) => `<div>${cells.map((cell) => `<i>${cell}</i>`).join('')}</div>`).join('');
const grid = (first, ...values) => {
  const row = (role, texts) =>
    `<div role="row">${texts.map((text, i) => `<div role="${role}" aria-colindex="${first + i}">${text}</div>`).join('')}</div>`;
  return (
    row(
      'columnheader',
      values.map((_, i) => `Day ${first + i}`),
    ) + row('gridcell', values)
  );
};

customElements.define(
  'shadow-text',
  class extends HTMLElement {
    connectedCallback() {
      if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).append(this.title);
    }
  },
);
const shadowed = (...texts) =>
  listOf(...texts.map((text) => `<shadow-text title="${text}"></shadow-text>`));

describe('what is read as a table', () => {
  const warnings = captureWarnings();

  // The attributes, the first markup, and then each next one with what it plays.
  const stories = {
    cards: [
      'each="b" watch',
      cards(['Open', 3], ['Done', 2]),
      [cards(['Done', 2], ['Open', 3])],
      [cards(['Done', 3], ['Open', 2]), '2 down', '3 up'],
      [cards(['Lost', 9], ['Sold', 7])],
    ],
    terms: [
      'each="dd" watch',
      '<dl><dt>CPU<dd>40<dt>RAM<dd>2</dl>',
      ['<dl><dt>RAM<dd>3<dt>CPU<dd>40</dl>', '3 up'],
    ],
    'divs of cells': [
      'each="i" watch',
      divs(['Tea', 4], ['Jam', 3]),
      [divs(['Jam', 2], ['Tea', 4]), '2 down'],
    ],
    'a feed of divs': [
      'each="p" appear',
      '<h2>Log</h2><div><p>a<p>b</div>',
      ['<h2>Log</h2><div><p>c<p>a<p>b</div>', 'c'],
    ],
    'a chat under its heading': [
      'each="p" appear',
      '<h2>Chat</h2><p><b>Ann</b> hello',
      ['<h2>Chat</h2><p><b>Ann</b> hello<p><b>Bo</b> yes', 'Bo yes'],
    ],
    ':scope': [
      'each=":scope > b" watch',
      '<b>1</b><p><b>5</b></p>',
      ['<b>2</b><p><b>6</b></p>', '2 up'],
    ],
    'a grid that scrolls sideways': [
      'each="[role=gridcell]" watch',
      grid(1, 11, 52, 33),
      [grid(2, 52, 33, 74)],
      [grid(2, 52, 30, 74), '30 down'],
    ],
    'a tree': [
      'each="li" watch',
      listOf(`Fruit${listOf('Fig 1', 'Plum 2')}`, 'Nuts'),
      [listOf(`Fruit${listOf('Fig 2', 'Plum 2')}`, 'Nuts'), 'Fig 2 up'],
    ],
    'an editor': [
      'each="td" watch',
      withTea(4),
      [withTea('<input value="4">')],
      [withTea(4)],
      [withTea('<select><option>1<option>9</select>')],
      [withTea(9), '9 up'],
    ],
    'a spinner for the table': [
      'each="td" watch',
      withTea(4),
      ['<p>Wait</p>'],
      ['<table><tr><td colspan="2">Fetching</table>'],
      [withTea(5), '5 up'],
    ],
    'a badge that comes': [
      'each="li" watch',
      listOf('<b>Tea</b> 4', '<b>Jam</b> 3'),
      [listOf('<b>Tea</b> 4<i>!</i>', '<b>Jam</b> 3'), 'Tea 4!'],
    ],
    'a clock that is switched off': [
      'each="li" watch',
      listOf('web <i data-flash-off>1</i>', 'db'),
      [listOf('web <i data-flash-off>2</i>', 'db')],
      [listOf('web <i>2</i>', 'db')],
    ],
    'an edit of the first words': [
      'each="li" appear',
      listOf('see you', 'ok'),
      [listOf('meet you', 'ok')],
    ],
    'a capped feed': [
      'each="li" appear',
      listOf('#1003', '#1002', '#1001'),
      [listOf('#1004', '#1003', '#1002'), '#1004'],
      [listOf('#1006', '#1005', '#1004'), '#1005', '#1006'],
    ],
    'a total in the foot': [
      'each="td,tfoot th" watch',
      withTea(4).replace('</table>', '<tfoot><tr><th>Total<th>7</table>'),
      [withTea(4).replace('</table>', '<tfoot><tr><th>Total<th>8</table>'), '8 up'],
    ],
    'a subtotal in the first row': [
      'each="td" watch',
      withTea(4).replace('<tr>', '<tr><th>Drinks<th>7<tr>'),
      [withTea(5).replace('<tr>', '<tr><th>Drinks<th>8<tr>'), '5 up'],
    ],
    'a subtotal under the headers': [
      'each="td" watch',
      withTea(4).replace('<tbody>', '<thead><tr><th>Item<th>Sold<tbody><tr><th>Drinks<th>7 kg'),
      [
        withTea(5).replace('<tbody>', '<thead><tr><th>Item<th>Sold<tbody><tr><th>Drinks<th>8 kg'),
        '5 up',
      ],
    ],
    'years for headers, with no thead': [
      'each="td" watch',
      withTea(4).replace('<tr>', '<tr><th>Item<th>2024<tr>'),
      [withTea(5).replace('<tr>', '<tr><th>Item<th>2025<tr>')],
    ],
    'a first row in place of a message': [
      'each="li" appear',
      listOf('No items yet'),
      [listOf('Buy milk'), 'Buy milk'],
      [listOf('Buy oat milk')],
      [listOf('<b>Tea</b> <i>2 kg</i>'), 'Tea 2 kg'],
    ],
    'a lone status': ['each="li" watch', listOf('Open'), [listOf('Closed'), 'Closed']],
    'a message that trails off': [
      'each="li" appear',
      listOf(),
      [listOf('Loading...')],
      [listOf('Hello', 'Why?')],
      [listOf('Hello', 'Why?', 'Let me think...'), 'Let me think...'],
    ],
    'a first value in an empty element': [
      'each="td" watch',
      withTea('<span></span>'),
      [withTea('<span>5</span>'), '5'],
    ],
    'words that all change under the same terms': [
      'each="dd" watch',
      '<dl><dt>Status<dd>Open<dt>Owner<dd>Ann</dl>',
      ['<dl><dt>Status<dd>Closed<dt>Owner<dd>Bob</dl>', 'Bob', 'Closed'],
    ],
    'words that all change over the same labels': [
      'each="b" watch',
      '<div><b>Open</b><p>Status</div><div><b>Ann</b><p>Owner</div>',
      ['<div><b>Closed</b><p>Status</div><div><b>Bob</b><p>Owner</div>', 'Bob', 'Closed'],
    ],
    'several words of a plain list': [
      'each="li" watch',
      listOf('Open', 'Busy', 'Idle', 'Late'),
      [listOf('Done', 'Busy', 'Lost', 'Late'), 'Done', 'Lost'],
    ],
    'a table in a cell': [
      'each="td" watch',
      withTea(`Sizes${withTea(1)}`),
      [withTea(`Sizes${withTea(2)}`), '2 up'],
      [withTea(`Kinds${withTea(2)}`), 'KindsTea2Jam3'],
    ],
    'a feed in which senders recur': [
      'each="li" appear',
      listOf('<b>Bo</b> $2', '<b>Ned</b> $1', '<b>Al</b> $7'),
      [listOf('<b>Cy</b> $3', '<b>Bo</b> $2', '<b>Ned</b> $1'), 'Cy $3'],
      [listOf('<b>Ned</b> $9', '<b>Cy</b> $3', '<b>Bo</b> $2'), 'Ned $9'],
      [listOf('<b>Al</b> $5', '<b>Ned</b> $9', '<b>Cy</b> $3'), 'Al $5'],
    ],
    'text in shadow roots': ['each="li" appear', shadowed('b', 'a'), [shadowed('c', 'b'), '']],
    'a tag more': [
      'each="b" appear',
      listOf('Tea <b>hot</b>', 'Jam <b>red</b>'),
      [listOf('Tea <b>new</b><b>hot</b>', 'Jam <b>red</b>'), 'new'],
    ],
  };
  for (const [name, [attributes, first, ...steps]] of Object.entries(stories)) {
    it(name, async () => {
      const { el, after } = await mountItems(`<flash-on ${attributes}>${first}</flash-on>`);
      for (const [html, ...plays] of steps) {
        expect(await after(() => ((el.innerHTML = html), painted())), html).to.eql(plays);
      }
      expect(warnings).to.eql([]);
    });
  }

  it('rows in a shadow root, with their cells slotted in', async () => {
    const { root, $, after } = await mountItems('<flash-on each="b" watch></flash-on>');
    const host = document.createElement('div');
    host.innerHTML = ['Tea', 4, 'Jam', 3].map((text, i) => `<b slot="s${i}">${text}</b>`).join('');
    const slots = [0, 2].map((i) => [i, i + 1].map((n) => `<slot name="s${n}"></slot>`));
    host.attachShadow({ mode: 'open' }).innerHTML = tableOf(slots);
    await after(() => $('flash-on').append(host));
    const show = (...texts) =>
      after(() => root.querySelectorAll('b').forEach((b, i) => (b.textContent = texts[i])));
    expect([await show('Jam', 3, 'Tea', 4), await show('Tea', 5, 'Jam', 3)]).to.eql([[], ['5 up']]);
  });

  it('a message that streams in is new once', async () => {
    const { $, log, after } = await mountItems(
      `<flash-on each="li" appear>${listOf('<b>Ann</b> hi')}</flash-on>`,
    );
    await after(() => $('ul').insertAdjacentHTML('beforeend', '<li><b>Ann</b> </li>'));
    for (let i = 0; i < 8; i++) await after(() => $('li + li').append(` word${i}`));
    expect(log.starts).to.have.length(1);
  });

  it('a row that a virtual list scrolls in is not new, and one that a chat scrolls to is', async () => {
    const { $, after } =
      await mountItems(`<flash-on each="li" appear><div style="height: 60px; overflow: auto">
      <ul style="height: 900px; margin: 0"><li>a<li>b<li>c</ul></div></flash-on>`);
    const scrolled = () => (($('div').scrollTop += 5), nextEvent($('div'), 'scroll'));
    const show = (html) => (($('ul').innerHTML = html), painted());
    await painted();
    expect(await after(() => scrolled().then(() => show('<li>b<li>c<li>d')))).to.eql([]);
    const grow = () => (($('ul').style.height = '920px'), scrolled(), show('<li>c<li>d<li>e'));
    expect(await after(grow)).to.eql(['e']);
  });
});

describe('what is read again', () => {
  /** Counts the reads of text while a change is taken in. */
  async function readsFor(change) {
    const real = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent');
    let reads = 0;
    Object.defineProperty(Node.prototype, 'textContent', {
      ...real,
      get() {
        return (reads++, real.get.call(this));
      },
    });
    await change();
    await painted();
    Object.defineProperty(Node.prototype, 'textContent', real);
    return reads;
  }
  const BIG = tableOf(Array.from({ length: 200 }, (_, i) => [`Item ${i}`, i]));

  it('is the rows that changed, and nothing for a clock beside them', async () => {
    const { $ } = await mount(`<flash-on each="td" watch appear><time>1</time>${BIG}</flash-on>`);
    expect([
      await readsFor(() => ($('time').textContent = 2)),
      await readsFor(() => ($('tr').outerHTML = rowsOf([['Item 0', 5]]))),
      await readsFor(() => $('tbody').insertAdjacentHTML('beforeend', rowsOf([['Tea', 5]]))),
    ]).to.eql([0, 2, 2]);
  });

  it('is nothing for an attribute that is set to the value it has', async () => {
    const { $ } = await mount(`<flash-on each="td" watch><div id="a">${BIG}</div></flash-on>`);
    expect([
      await readsFor(() => ($('div').id = 'a')),
      await readsFor(() => ($('div').id = 'b')),
    ]).to.eql([0, 400]);
  });

  it('is no text without watch or appear', async () => {
    expect(
      await readsFor(() => mount(`<flash-on each="td" event="click">${BIG}</flash-on>`)),
    ).to.equal(0);
  });
});

describe('a change that is no news', () => {
  it('is a column that moves, also where that leaves a row untouched', async () => {
    const rows = [
      ['Tea', 4, 70],
      ['Jam', 0, 0],
      ['Oil', 9, 20],
    ];
    const { $, after } = await mountItems(`<flash-on each="td" watch>${tableOf(rows)}</flash-on>`);
    const moved = rows.map(([name, a, b]) => [name, b, a]);
    expect(await after(() => RENDERERS.reused($('tbody'), moved))).to.eql([]);
  });

  for (const [name, html] of Object.entries({
    'by in mixed case':
      '<flash-on each="b" by="data-rowId" watch><p data-rowId="a"><b>1</b></p></flash-on>',
    'by on an ancestor':
      '<div data-rowId="a"><flash-on each="b" by="data-rowid" watch><b>1</b></flash-on></div>',
  })) {
    it(`comes with another key: ${name}`, async () => {
      const { $, after } = await mountItems(html);
      const show = (key, text) =>
        after(
          () => ($('[data-rowid]').setAttribute('data-rowid', key), ($('b').textContent = text)),
        );
      expect([await show('b', 7), await show('b', 8)]).to.eql([[], ['8 up']]);
    });
  }

  for (const [when, wait] of Object.entries({
    'in the same run': undefined,
    'before the frame': settle,
  })) {
    it(`is made while disabled, which is lifted ${when}`, async () => {
      const { el, $, after } = await mountItems(
        `<flash-on each="td" watch>${tableOf(PRICES)}</flash-on>`,
      );
      async function bulk() {
        el.disabled = true;
        $('td + td').textContent = 9;
        if (wait) await wait();
        el.disabled = false;
      }
      expect([await after(bulk), await after(() => ($('td + td').textContent = 8))]).to.eql([
        [],
        ['8 down'],
      ]);
    });
  }

  for (const attributes of ['watch', 'watch remember id="with-a-clock"']) {
    it(`is in a part that is switched off, under ${attributes} without each`, async () => {
      const { el, $, log } = await mount(
        `<flash-on ${attributes}><b>4</b> <i data-flash-off>1 s</i></flash-on>`,
      );
      const switchOff = () => $('i').setAttribute('data-flash-off', '');
      for (const change of [
        () => ($('i').textContent = '2 s'),
        () => $('i').removeAttribute('data-flash-off'),
        switchOff,
        () => (el.innerHTML = '<b>5</b> <i data-flash-off>0 s</i>'),
        () => (switchOff(), ($('b').textContent = 3)),
      ]) {
        await painted();
        change();
        await painted();
      }
      await painted();
      expect(log.trends).to.eql(['up', 'down']);
    });
  }
});

describe('trigger with each', () => {
  it('plays an item once if watch finds it too', async () => {
    const { el, $, after } = await mountItems(
      `<flash-on each="td + td" watch trigger="a">${tableOf(PRICES)}</flash-on>`,
    );
    expect(await after(() => ((el.trigger = 'b'), ($('td + td').textContent = 5)))).to.eql([
      '3',
      '5 up',
    ]);
  });

  for (const watch of ['', 'watch']) {
    it(`holds to ignore while the items are redrawn ${watch}`, async () => {
      const { el, $, log, after } = await mountItems(
        `<flash-on each="td" ${watch} trigger="0" retrigger="ignore" duration="60s">${tableOf(PRICES)}</flash-on>`,
      );
      for (const name of ['Oil', 'Rye', 'Fig']) {
        await after(
          () => (
            el.trigger++,
            RENDERERS.replaced($('tbody'), [
              [name, 1],
              [`${name}s`, 2],
            ])
          ),
        );
      }
      expect([log.all, $('tbody').getAnimations({ subtree: true }).length]).to.eql([
        Array(4).fill('start up'),
        4,
      ]);
    });
  }
});
