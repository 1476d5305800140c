import { expect } from '@open-wc/testing';
import { mountItems } from '../support/items.js';

const NAMES = '<tr><th>Item<th>Qty';

async function playsFor(head, [first, next]) {
  const table = (total, tea) =>
    `<table><thead>${head(total)}<tbody><tr><td>Tea<td>${tea}<tr><td>Jam<td>3</table>`;
  const { el, after } = await mountItems(
    `<flash-on each="td, th" watch>${table(first, 4)}</flash-on>`,
  );
  return after(() => (el.innerHTML = table(next, 5)));
}

describe('a total among the headers plays, and so does its column', () => {
  const heads = {
    'below the names': [(n) => `${NAMES}<tr><td>Total<td>${n}`, [7, 8]],
    'in header cells': [(n) => `${NAMES}<tr><th>Total<th>${n}`, [7, 8]],
    'above the names': [(n) => `<tr><td>Total<td>${n}${NAMES}`, [7, 8]],
    'with a unit': [(n) => `${NAMES}<tr><th>Total<td>${n}`, ['7 kg', '8 kg']],
    'that looks like a year': [(n) => `${NAMES}<tr><td>Total<td>${n}`, [2024, 2025]],
    'below a group and its names': [
      (n) => `<tr><th colspan="2">Stock${NAMES}<tr><td>Total<td>${n}`,
      [7, 8],
    ],
    'with no header cells at all': [(n) => `<tr><td>Item<td>Qty<tr><td>Total<td>${n}`, [7, 8]],
  };
  for (const [name, [head, totals]] of Object.entries(heads)) {
    it(name, async () =>
      expect(await playsFor(head, totals)).to.have.members(['5 up', `${totals[1]} up`]),
    );
  }
});

it('numbers under a header that spans them name their columns', async () => {
  const head = (week) => `<tr><th colspan="2">Week<tr><th>Item<th>${week}`;
  expect(await playsFor(head, [7, 8])).not.to.include('5 up');
});
