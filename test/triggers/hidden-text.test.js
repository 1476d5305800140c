import { expect } from '@open-wc/testing';
import { mount, settle } from '../support/helpers.js';
import { mountItems, tableOf } from '../support/items.js';

const SCREEN_READERS = 'position: absolute; width: 1px; height: 1px; overflow: hidden';
const hidden = (html) => `<span hidden>${html}</span>`;
const styled = (style, html) => `<span style="${style}">${html}</span>`;
const invisible = (html) => styled('visibility: hidden', html);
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
    'beside one that shows': [`4${hidden('a')}`, `5${hidden('b')}`, 1],
    'beside a number that gets shorter': [`42${hidden('a')}`, `4${hidden('b')}`, 1],
    'beside a word that goes': [`UP 1/3${hidden('a')}`, `UP${hidden('b')}`, 1],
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

  it('plays without each', async () => {
    const { $, log } = await mount(`<flash-on watch>4${hidden('a')}</flash-on>`);
    $('span').textContent = 'b';
    await settle();
    expect(log.all).to.eql(['start']);
  });
});

afterEach(() => sessionStorage.clear());
