import { Subject } from 'rxjs';
import { bothEnds } from './shared.js';

const source = new Subject();

const CAUSES = {
  trigger(cells) {
    for (const cell of cells) cell.setAttribute('trigger', Number(cell.trigger) + 1);
  },
  event: () => document.dispatchEvent(new Event('go')),
  loop(cells) {
    for (const cell of cells) cell.play();
  },
  source(cells) {
    for (const cell of cells) cell.source = source;
    source.next();
  },
};

export function cell(content, effect, cause, i) {
  const value = effect === 'trend' ? 'watch' : 'trigger="0"';
  const attributes = cause === 'event' ? 'event="go" from="document"' : value;
  // It is its own target, which has to be searched for all the same.
  const target = cause === 'target' ? `data-n="${i}" target="[data-n='${i}']"` : '';
  return `<flash-on class="cell" effect="${effect}" ${attributes} ${target}>${content}</flash-on>`;
}

export function play(cells, _effect, cause = 'trigger') {
  CAUSES[cause](cells);
  return bothEnds(cells, 'play-end');
}

export function update(cell, value) {
  cell.textContent = value;
}

export const aroundTable = (html) => `<flash-on each="td" watch effect="trend">${html}</flash-on>`;

export const aroundGrid = (html) =>
  `<flash-on each="[role=gridcell]" by="row-id col-id" watch effect="trend">${html}</flash-on>`;
