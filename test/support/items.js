import { mount, painted } from './helpers.js';

export const rowsOf = (rows) =>
  rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('');
export const tableOf = (rows) => `<table><tbody>${rowsOf(rows)}</tbody></table>`;

/** Mounts markup. `after` makes a change, and returns its plays as `text direction`, sorted. */
export async function mountItems(html) {
  const page = await mount(html);
  const plays = [];
  const onStart = ({ detail: { item, trend = '' } }) =>
    plays.push(`${item.name ?? item.textContent} ${trend}`.trim());
  page.root.addEventListener('play-start', onStart, true);
  async function after(change) {
    await change?.();
    await painted();
    return plays.splice(0).sort();
  }
  return { ...page, after };
}

/** Ways in which libraries bring a table body up to date. A keyed one knows a row by its first word. */
export const RENDERERS = {
  replaced(body, rows) {
    body.innerHTML = rowsOf(rows);
  },
  reused(body, rows) {
    while (body.rows.length > rows.length) body.deleteRow(-1);
    rows.forEach((cells, i) => fill(body.rows[i] ?? body.insertRow(), cells));
  },
  keyed(body, rows) {
    const old = new Map(
      [...body.rows].map((row) => [keyOf([...row.cells].map((cell) => cell.textContent)), row]),
    );
    const rowFor = (cells) => fill(old.get(keyOf(cells)) ?? document.createElement('tr'), cells);
    const wanted = rows.map(rowFor);
    if (wanted.length !== old.size || wanted.some((row, i) => row !== body.rows[i])) {
      body.replaceChildren(...wanted);
    }
  },
};

const keyOf = (cells) => cells.find((cell) => /[A-Z]/.test(cell)) ?? `${cells[0]}`;

function fill(row, cells) {
  while (row.cells.length > cells.length) row.deleteCell(-1);
  cells.forEach((text, i) => {
    const cell = row.cells[i] ?? row.insertCell();
    if (cell.textContent !== `${text}`) cell.textContent = text;
  });
  return row;
}
