import { readFileSync, readdirSync } from 'node:fs';

const CAMEL_CASE = /\b[a-z]+[A-Z]\w*/g;

const textsIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .join('\n');

/**
 * The property names that a minifier may shorten: those of several words that only the source has.
 * It leaves out all that the platform, Lit or the docs know, and all that stands in quotes.
 * Stored formats and event details have names of one word.
 */
export function innerNames() {
  const source = textsIn('src', '.ts');
  const outer = [
    textsIn('node_modules/typescript/lib', '.d.ts').replace(/\/\*[^]*?\*\//g, ''),
    textsIn('node_modules/@lit/reactive-element/development', '.js'),
    readFileSync('docs/reference.md', 'utf8'),
    ...source.match(/'\w+'/g),
  ];
  const taken = new Set(outer.join(' ').match(CAMEL_CASE));
  return [...new Set(source.match(CAMEL_CASE))].filter((name) => !taken.has(name));
}
