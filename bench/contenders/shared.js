// A contender has `cell(content, effect)` for its markup, `play(cells, effect)`, which resolves when
// all are at rest, and `update(cell, value, color)` for the feed. All play 300 ms out and 300 back.
// One that needs markup around a table or a grid has `aroundTable(html)` and `aroundGrid(html)`.

export const CLEAR = 'rgba(255, 196, 0, 0)';
export const PEAKS = {
  highlight: { backgroundColor: 'rgba(255, 196, 0, 0.4)' },
  scale: { scale: 1.2 },
};
export const TIMING = {
  duration: 300,
  iterations: 2,
  direction: 'alternate',
  easing: 'ease-in-out',
};

export const plainCell = (text) => `<span class="cell">${text}</span>`;

/** Resolves when the first and the last cell have fired an event. */
export const bothEnds = (cells, type) =>
  Promise.all(
    [cells[0], cells.at(-1)].map(
      (cell) => new Promise((resolve) => cell.addEventListener(type, resolve, { once: true })),
    ),
  );
