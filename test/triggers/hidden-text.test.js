import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { mount, settle } from '../support/helpers.js';
import { mountItems, tableOf } from '../support/items.js';

const SCREEN_READERS = 'position: absolute; width: 1px; height: 1px; overflow: hidden';
const hidden = (html) => `<span hidden>${html}</span>`;
const styled = (style, html) => `<span style="${style}">${html}</span>`;
const invisible = (html) => styled('visibility: hidden', html);
const status = (text, more = '') =>
  `${hidden('Status')}<button>${text}</button><div hidden><a>Open</a><a>Closed</a>${more}</div>`;
const notes = (first, value, last) => `${hidden(first)}${value}${hidden(last)}`;
/** A button with a spinner that is hidden for now, and a menu. */
const picker = (text, ...lines) =>
  `<button>${hidden('')}${text}</button><div hidden>${lines.map((line) => `<a>${line}</a>`).join('')}</div>`;
const table = (cell) =>
  tableOf([
    ['Tea', cell],
    ['Jam', 3],
  ]);

let serial = 0;

async function countPlays(attributes, first, next) {
  const { el, after } = await mountItems(
    `<flash-on id="hidden-${serial++}" watch ${attributes}>${first}</flash-on>`,
  );
  await after();
  const plays = await after(() => (el.innerHTML = next));
  return [...plays, ...(await after())].length;
}

describe('a change in hidden text', () => {
  const cells = {
    'under visibility': [`4${invisible('2 s ago')}`, `4${invisible('3 s ago')}`, 0],
    'under display': [`4${styled('display: none', 'a')}`, `4${styled('display: none', 'b')}`, 0],
    'on both sides': [`${hidden(1)} 4 ${hidden('a')} kg`, `${hidden(2)} 4 ${hidden('b')} kg`, 0],
    'that comes to equal what shows': [`4${hidden(3)}`, `4${hidden(4)}`, 0],
    'that is added': ['4', `4${hidden('a')}`, 0],
    'that is emptied': [`4${hidden('a')}`, `4${hidden('')}`, 0],
    'that loses a line': [`4${invisible('<b>a</b><b>b</b>')}`, `4${invisible('<b>a</b>')}`, 0],
    'that loses its markup': [`42${hidden('By <b>Ann</b>')}`, `42${hidden('Unedited')}`, 0],
    'that loses two elements': [
      `42${hidden('By <b>Ann</b> <i>today</i>')}`,
      `42${hidden('Unedited')}`,
      0,
    ],
    'that loses its markup beside one that shows': [
      `42${hidden('By <b>Ann</b>')}`,
      `43${hidden('Unedited')}`,
      1,
    ],
    'that empties as a later one fills': [notes('a', 4, ''), notes('', 4, 'b'), 0],
    'that empties as an earlier one fills': [notes('', 4, 'a'), notes('b', 4, ''), 0],
    'that empties and fills beside one that shows': [notes('a', 4, ''), notes('', 5, 'b'), 1],
    'is none where a button takes a line of its menu': [
      picker('Open', 'Open', 'Closed'),
      picker('Closed', 'Open', 'Closed'),
      1,
    ],
    'in a menu that swaps a line with its button': [
      picker('Open', 'Closed'),
      picker('Closed', 'Open'),
      1,
    ],
    'is none where a word after it goes': [`Paid${hidden('A')} late`, `Paid${hidden('A')}`, 1],
    'beside one that shows': [`4${hidden('a')}`, `5${hidden('b')}`, 1],
    'beside a number that gets shorter': [`42${hidden('a')}`, `4${hidden('b')}`, 1],
    'beside a word that goes': [`UP 1/3${hidden('a')}`, `UP${hidden('b')}`, 1],
    'beside a status that a hidden menu lists': [status('Open'), status('Closed'), 1],
    'in a menu that also gets longer': [status('Open'), status('Closed', '<a>Late</a>'), 1],
    'in a menu beside the same status': [status('Open'), status('Open', '<a>Late</a>'), 0],
    'beside a badge that goes': [`4<b>new</b>${hidden('a')}`, `4${hidden('b')}`, 1],
    'is none where a badge goes': [`4<b>new</b>${hidden('a')}`, `4${hidden('a')}`, 1],
    'is none where a child is visible': [
      invisible(styled('visibility: visible', 4)),
      invisible(styled('visibility: visible', 5)),
      1,
    ],
    'is none for screen readers': [
      `4${styled(SCREEN_READERS, 'a')}`,
      `4${styled(SCREEN_READERS, 'b')}`,
      1,
    ],
  };
  for (const [name, [first, next, count]] of Object.entries(cells)) {
    for (const attributes of ['each="td"', 'each="tr"', 'each="td" remember']) {
      it(`${name}: ${count} plays under ${attributes}`, async () => {
        expect(await countPlays(attributes, table(first), table(next))).to.equal(count);
      });
    }
  }

  it('counts in an item that is hidden as a whole, and not in the row around it', async () => {
    const [first, next] = [1, 2].map(
      (n) => `<table><tr><td>Tea<td hidden>${n}${hidden(n)}<tr><td>Jam<td hidden>3</table>`,
    );
    expect([
      await countPlays('each="td"', first, next),
      await countPlays('each="tr"', first, next),
    ]).to.eql([1, 0]);
  });

  it('is still in a cell that holds rows', async () => {
    const [first, next] = [1, 2].map((n) =>
      table(`4 ${hidden(`${n} s ago`)}${tableOf([['Sum', 9]])}`),
    );
    expect(await countPlays('each="td"', first, next)).to.equal(0);
  });

  it('is still in a menu of thousands of lines', async () => {
    const [first, next] = [5000, 4999].map((count) =>
      table(`4<div hidden>${'<p><a>Line</a></p>'.repeat(count)}</div>`),
    );
    expect(await countPlays('each="td"', first, next)).to.equal(0);
  });

  it('plays without each', async () => {
    const { $, log } = await mount(`<flash-on watch>4${hidden('a')}</flash-on>`);
    $('span').textContent = 'b';
    await settle();
    expect(log.all).to.eql(['start']);
  });
});

it('plays a cell just when its innerText changes, whatever is hidden in it', async () => {
  // Few words, so that what shows is often found in what is hidden.
  const word = fc.constantFrom('Open', 'Closed', 'Open now', '4', '42');
  const shapes = {
    text: (text) => ` ${text} <b>:</b>`,
    shown: (text) => `<b>${text}</b>`,
    nested: (text) => `<button><i>${text}</i></button>`,
    hidden,
    invisible,
    menu: (text) => `<div hidden><a>Closed</a> <a>${text}</a></div>`,
  };
  const piece = fc.tuple(
    fc.constantFrom(...Object.keys(shapes)),
    word,
    fc.option(word, { freq: 2 }),
  );
  const cell = fc.record({
    pieces: fc.array(piece, { minLength: 1, maxLength: 6 }),
    gains: fc.boolean(),
  });

  // Once the parts no longer line up, a word that the cell had before may have been the one that showed.
  const canBeTold = ({ pieces, gains }) =>
    !gains ||
    pieces.every(
      ([shape, old, next]) =>
        /hidden|invisible|menu/.test(shape) ||
        !next ||
        next === old ||
        (next !== 'Closed' && pieces.every(([, other]) => other !== next)),
    );

  // Each row is a case of its own, so that one frame tries many.
  const cells = fc.sample(cell.filter(canBeTold), { seed: 1, numRuns: 600 });
  function markup(isNew) {
    const htmlOf = ({ pieces, gains }) =>
      pieces.map(([shape, old, next]) => shapes[shape]((isNew && next) || old)).join('') +
      (isNew && gains ? hidden('Edited') : '');
    return `<table>${cells.map((each, i) => `<tr id="r${i}"><td>${htmlOf(each)}`).join('')}</table>`;
  }
  const { el, after } = await mountItems(`<flash-on each="td" watch>${markup(false)}</flash-on>`);
  const shownTexts = () =>
    [...el.querySelectorAll('td')].map((td) => td.innerText.replace(/\s/g, ''));
  const played = new Set();
  el.addEventListener('play-start', ({ detail }) => played.add(detail.item.parentNode.rowIndex));
  const before = shownTexts();
  await after(() => (el.innerHTML = markup(true)));

  const changes = shownTexts().map((text, i) => text !== before[i]);
  const wrong = cells.filter((_, i) => changes[i] !== played.has(i));
  expect(wrong.map((each) => JSON.stringify(each))).to.eql([]);
  expect(played.size).to.be.within(150, 450);
});

afterEach(() => sessionStorage.clear());
