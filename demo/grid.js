import 'flash-on';
import { AllCommunityModule, createGrid } from 'ag-grid-community';
import { followColorScheme } from './color-scheme.js';

const COUNT = 400;
const TICK = { ms: 200, changes: 30 };
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

const rows = Array.from({ length: COUNT }, (_, i) => ({
  lot: i + 1,
  price: 20 + ((i * 7919) % 98_000) / 100,
  bids: (i * 31) % 50,
}));

followColorScheme((scheme) => (document.documentElement.dataset.agThemeMode = scheme));

const grid = createGrid(
  document.querySelector('#grid'),
  {
    rowData: rows,
    suppressDragLeaveHidesColumns: true,
    getRowId: ({ data }) => `${data.lot}`,
    defaultColDef: { flex: 1, minWidth: 80, type: 'rightAligned' },
    columnDefs: [
      { field: 'lot' },
      { field: 'price', flex: 2, valueFormatter: ({ value }) => money.format(value) },
      { field: 'bids' },
    ],
  },
  { modules: [AllCommunityModule] },
);

function trade() {
  const row = rows[Math.floor(Math.random() * COUNT)];
  if (Math.random() < 0.3) row.bids++;
  else row.price = Math.round(row.price * (100 + Math.random() - 0.5)) / 100;
  return row;
}

setInterval(() => {
  if (document.querySelector('#pause').checked) return;
  grid.applyTransaction({ update: Array.from({ length: TICK.changes }, trade) });
}, TICK.ms);
