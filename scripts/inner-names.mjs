import { readFileSync, readdirSync } from 'node:fs';

const NAME = /\b[a-z]\w{3,}/g;

const textsIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
    .join('\n')
    .replace(/^\s*\/\*[^]*?\*\//gm, '');

/**
 * The property names that a minifier may shorten: those that only the source has.
 * It leaves out all that the platform or Lit knows, all that stands in quotes, and all that the docs
 * give as code, which covers the public interface and the stored formats.
 */
export function innerNames() {
  const source = textsIn('src', /\.ts$/);
  const outer = [
    textsIn('node_modules/typescript/lib', /^lib\./),
    textsIn('node_modules/@lit/reactive-element/development', /\.js$/),
    ...textsIn('docs', /^(reference|remember)\.md$/).match(/`+[^`]+`+/g),
    // Here, words that a page may show are keys.
    ...textsIn('src/numbers', /\.ts$/).match(/\b[a-z]+\b/g),
    'unsubscribe',
    ...source.match(/'[\w ]+'/g),
  ];
  const taken = new Set(outer.join(' ').match(NAME));
  return [...new Set(source.match(NAME))].filter((name) => !taken.has(name));
}
