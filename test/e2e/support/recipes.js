import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

/** The block of code in a page of the docs that has this name after its language. */
export function recipe(page, name) {
  const block = readFileSync(`docs/${page}.md`, 'utf8')
    .split(/^```/m)
    .find((part) => part.split('\n')[0].endsWith(` ${name}`));
  assert.ok(block, `docs/${page}.md has no ${name}`);
  return block.slice(block.indexOf('\n') + 1);
}
