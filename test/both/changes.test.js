import { expect } from '@open-wc/testing';
import {
  fromText,
  fullOnly,
  mount,
  numberAt,
  painted,
  record,
  settle,
} from '../support/helpers.js';

describe('trigger', () => {
  it('plays on a change, on removal and on addition, but not at first', async () => {
    const { el, log } = await mount('<flash-on trigger="1">x</flash-on>');
    for (const value of ['1', '2', null, '']) {
      if (value === null) el.removeAttribute('trigger');
      else el.setAttribute('trigger', value);
      await settle();
    }
    expect(log.trends).to.eql(['up', undefined, undefined]);
  });

  it('compares primitives by text and objects by identity', async () => {
    const { el, log } = await mount('<flash-on trigger="5">x</flash-on>');
    const object = {};
    const counts = [];
    for (const value of [5, 5n, object, object, {}, NaN, NaN]) {
      el.trigger = value;
      await settle();
      counts.push(log.starts.length);
    }
    expect(counts).to.eql([0, 0, 1, 1, 2, 3, 3]);
  });

  it('settles one synchronous run together', async () => {
    const { el, log } = await mount('<flash-on trigger="1">x</flash-on>');
    el.trigger = 2;
    el.trigger = 1;
    await settle();
    expect(log.all).to.eql([]);
    Object.assign(el, { trigger: 0, effect: 'blur', duration: 200 });
    await el.updateComplete;
    expect(log.all).to.eql(['start down']);
    expect(numberAt(100, el, 'filter')).to.equal(10);
  });

  it('takes a value that arrives before the first frame as its first', async () => {
    const { root, log } = await mount();
    root.innerHTML = '<flash-on>x</flash-on>';
    await root.firstChild.updateComplete;
    root.firstChild.trigger = 1;
    await root.firstChild.updateComplete;
    await painted();
    expect(log.all).to.eql([]);
    root.firstChild.trigger = 2;
    await settle();
    expect(log.all).to.eql(['start up']);
  });

  it('plays a change of the value that it came with, also before the first frame', async () => {
    const { root, log } = await mount();
    root.innerHTML = '<flash-on trigger="1">x</flash-on>';
    await root.firstChild.updateComplete;
    root.firstChild.trigger = 2;
    await painted();
    expect(log.all).to.eql(['start up']);
  });
});

describe('watch', () => {
  it('plays for any change of text, however it is made', async () => {
    const { el, $, log } = await mount('<flash-on watch><b>1</b></flash-on>');
    const changes = [
      () => ($('b').firstChild.data = '2'),
      () => (el.innerHTML = '<i>1</i>'),
      () => el.append(' left'),
      () => el.replaceChildren(),
    ];
    for (const change of changes) {
      change();
      await settle();
    }
    expect(log.trends).to.eql(fromText(['up', 'down', undefined, undefined]));
  });

  it('stays still for whitespace, markup and comments', async () => {
    const { el, log } = await mount('<flash-on watch>12 items</flash-on>');
    el.innerHTML = '\n <b>12</b><!-- 3 -->&nbsp;items';
    await settle();
    expect(log.all).to.eql([]);
  });

  it('stays still for the style sheet of an icon', async () => {
    const { $, log } = await mount(
      '<flash-on watch><svg><style>g { fill: red }</style></svg> 3</flash-on>',
    );
    $('style').textContent = 'g { fill: blue }';
    await settle();
    expect(log.all).to.eql([]);
  });

  it('leaves out what is switched off, and takes no switching for a change', async () => {
    const { $, log } = await mount('<flash-on watch><b>3</b> <i data-flash-off>1 s</i></flash-on>');
    const counts = [];
    for (const change of [
      () => ($('i').textContent = '2 s'),
      () => $('i').toggleAttribute('data-flash-off'),
      () => $('i').toggleAttribute('data-flash-off'),
      () => ($('b').textContent = '4'),
    ]) {
      change();
      await settle();
      counts.push(log.starts.length);
    }
    expect(counts).to.eql([0, 0, 0, 1]);
  });

  it('leaves out style sheets', async () => {
    const { el, log } = await mount('<flash-on watch>12 items</flash-on>');
    el.insertAdjacentHTML('beforeend', '<style>x{}</style>');
    await settle();
    expect(log.all).to.eql([]);
  });

  const waits = [
    [['$10', '—', '$10'], []],
    [['$10', '—', '$12'], ['up']],
    [['$10', '…', ' -- ', '<i>...</i>', '$9'], ['down']],
    [
      ['3', '', '3'],
      [undefined, undefined],
    ],
    [
      ['Open', '—', 'Open'],
      [undefined, undefined],
    ],
    [['—', '$10'], [undefined]],
  ];
  for (const [[first, ...others], trends] of waits) {
    it(`plays ${trends.length} times for ${[first, ...others].join(', ')}`, async () => {
      const { el, log } = await mount(`<flash-on watch>${first}</flash-on>`);
      for (const html of others) {
        el.innerHTML = html;
        await settle();
      }
      expect(log.trends).to.eql(fromText(trends));
    });
  }

  it('starts and stops with the attribute', async () => {
    const { el, log } = await mount('<flash-on>1</flash-on>');
    for (const [watch, text] of [
      [true, '2'],
      [true, '3'],
      [false, '4'],
      [false, '5'],
    ]) {
      Object.assign(el, { watch, textContent: text });
      await settle();
    }
    expect(log.trends).to.eql(fromText(['up']));
  });

  it("plays once beside a trigger, in the trigger's direction if it has one", async () => {
    const { el, log } = await mount('<flash-on watch trigger="1">5</flash-on>');
    Object.assign(el, { trigger: 2, textContent: '4' });
    await settle();
    Object.assign(el, { textContent: '3', trigger: 'etag' });
    await settle();
    expect(log.trends).to.eql(['up', ...fromText(['down'])]);
  });

  it('sees the text that a slot shows, also through another slot', async () => {
    const { $ } = await mount('<div>5</div>');
    const outer = $('div').attachShadow({ mode: 'open' });
    outer.innerHTML = '<p><slot></slot></p>';
    const inner = outer.firstChild.attachShadow({ mode: 'open' });
    inner.innerHTML = '<flash-on watch>$<slot></slot></flash-on>';
    const log = record(inner);
    await painted();
    const changes = [
      () => ($('div').firstChild.data = '6'),
      () => ($('div').innerHTML = '<b>4</b>'),
      () => ($('b').textContent = '7'),
      () => ($('div').textContent = '7'),
    ];
    for (const change of changes) {
      change();
      await settle();
    }
    expect(log.trends).to.eql(fromText(['up', 'down', 'up']));
  });

  it("leaves out another component's own text", async () => {
    const { $, log } = await mount('<flash-on watch><p>5</p></flash-on>');
    $('p').attachShadow({ mode: 'open' }).innerHTML = '<slot></slot>6';
    $('p').textContent = '5';
    await settle();
    expect(log.all).to.eql([]);
  });

  fullOnly(it)('reads a number split by markup, but does not join two', async () => {
    const { el, log } = await mount('<flash-on watch>$10.25</flash-on>');
    for (const html of ['<i>$</i>10<small>.50</small>', '$<del>10</del><ins>8</ins>']) {
      el.innerHTML = html;
      await settle();
    }
    expect(log.trends).to.eql(['up', undefined]);
  });
});
