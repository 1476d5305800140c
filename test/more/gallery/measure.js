import assert from 'node:assert/strict';
import { PNG } from 'pngjs';
import { CELL, COLUMNS } from './page.js';

/** A change of fewer levels is one that a person may miss. */
const NOTICEABLE = 20;

const distance = (a, b) => Math.max(...[0, 1, 2].map((i) => Math.abs(a[i] - b[i])));

const isColourful = (color) => Math.max(...color) - Math.min(...color) > 50;

function luminance(color) {
  const [r, g, b] = [...color].map((byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
}
const contrast = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));

function commonest(colors) {
  const counts = new Map();
  for (const [r, g, b] of colors)
    counts.set((r << 16) | (g << 8) | b, (counts.get((r << 16) | (g << 8) | b) ?? 0) + 1);
  const [key = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return [key >> 16, (key >> 8) & 255, key & 255];
}

/** What a play did to each cell of a sheet, from screenshots at rest and at the peak. */
export function measure(restImage, peakImage, names) {
  const [a, b] = [restImage, peakImage].map((image) => PNG.sync.read(image));
  assert.ok(a.height >= Math.ceil(names.length / COLUMNS) * CELL.height, 'the sheet is cut off');
  const at = ({ data, width }, x, y) => {
    const i = (y * width + x) * 4;
    return [data[i], data[i + 1], data[i + 2]];
  };
  const page = at(a, 0, 0);

  return names.map((name, index) => {
    const [left, top] = [(index % COLUMNS) * CELL.width, Math.floor(index / COLUMNS) * CELL.height];
    const pixels = [];
    // The rectangle around all that differs from the page is what a person sees.
    const seen = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
    for (let y = top; y < top + CELL.height; y++) {
      for (let x = left; x < left + CELL.width; x++) {
        const rest = at(a, x, y);
        pixels.push({ x, y, rest, peak: at(b, x, y) });
        if (distance(rest, page) < 6) continue;
        seen.left = Math.min(seen.left, x);
        seen.right = Math.max(seen.right, x);
        seen.top = Math.min(seen.top, y);
        seen.bottom = Math.max(seen.bottom, y);
      }
    }
    const isChanged = ({ rest, peak }) => distance(rest, peak) >= NOTICEABLE;
    const content = pixels.filter(
      ({ x, y }) => x >= seen.left && x <= seen.right && y >= seen.top && y <= seen.bottom,
    );
    const tinted = content.filter(isChanged);
    // Its main background, and what became of that.
    const ground = commonest(tinted.map(({ rest }) => rest));
    const grounds = tinted.filter(({ rest }) => distance(rest, ground) < 2).map(({ peak }) => peak);
    const tint = commonest(grounds);
    // In forced colours, a piece may show nothing at rest.
    const ink = content.reduce(
      (best, each) => (contrast(each.rest, ground) > contrast(best.rest, ground) ? each : best),
      content[0] ?? pixels[0],
    );
    const main = commonest(content.map(({ rest }) => rest).filter((color) => isColourful(color)));
    const mains = content.filter(({ rest }) => distance(rest, main) < 2);
    return {
      name,
      dulledShare: mains.filter(isChanged).length / mains.length,
      changed: pixels.filter(isChanged).length,
      tintedShare: tinted.length / content.length,
      evenShare: grounds.filter((color) => distance(color, tint) < 6).length / grounds.length,
      contrast: { rest: contrast(ink.rest, ground), peak: contrast(ink.peak, tint) },
      tint,
    };
  });
}
