// The markup of the workloads on tables and grids.

const COLUMNS = 25;

const nameOf = (n) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit]);

/** Each row is a name and some numbers. `first` is the number in the first row. */
export function tableOf(count, first = 100) {
  const row = (r) => {
    const numbers = Array.from({ length: COLUMNS - 1 }, (_, c) =>
      r + c ? 100 + ((r * COLUMNS + c) % 900) : first,
    );
    return `<tr><th>${nameOf(r)}${numbers.map((number) => `<td>${number}`).join('')}`;
  };
  return `<table>${Array.from({ length: count / COLUMNS }, (_, r) => row(r)).join('')}</table>`;
}

const RECOLORING = '<style>.value { transition: color 0.3s } .up { color: green }</style>';

/** For the workloads that only flash-on runs. */
export const MARKUP = {
  table: (count) => `<flash-on each="td" watch><time>0</time>${tableOf(count)}</flash-on>`,
  list: (count) =>
    `<flash-on each="li" appear><ul>${Array.from({ length: count }, (_, i) => `<li>${nameOf(i)}`).join('')}</ul></flash-on>`,
  targets: (count) => `<flash-on each="td" target="tr" watch hidden></flash-on>
    <table>${Array.from({ length: count }, (_, i) => `<tr><td>${nameOf(i)}`).join('')}</table>`,
  recoloredTags: (count) =>
    RECOLORING + '<flash-on trigger="0"><span class="value">42</span></flash-on> '.repeat(count),
  recoloredTable: (count) =>
    `${RECOLORING}<flash-on each="td" watch>${tableOf(count).replaceAll('<td>', '<td class="value">')}</flash-on>`,
};

export const GRID = '<div id="grid" style="height: 880px"></div>';
const FIELDS = [...'abcdefghij'];

/** Shows 20 rows of AG Grid. Returns a function that moves one of its values by a step. */
export function showGrid(enableCellChangeFlash) {
  const rows = Array.from({ length: 20 }, (_, id) => ({
    id: `${id}`,
    ...Object.fromEntries(FIELDS.map((field) => [field, 500])),
  }));
  const api = window.agGrid.createGrid(document.querySelector('#grid'), {
    rowData: rows,
    getRowId: ({ data }) => data.id,
    columnDefs: FIELDS.map((field) => ({ field, width: 120, enableCellChangeFlash })),
    cellFlashDuration: 300,
    cellFadeDuration: 300,
  });
  return (index, step) => {
    const [i, field] = [
      index % rows.length,
      FIELDS[Math.floor(index / rows.length) % FIELDS.length],
    ];
    rows[i] = { ...rows[i], [field]: rows[i][field] + step };
    api.applyTransactionAsync({ update: [rows[i]] });
  };
}
