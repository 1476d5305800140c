import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/** A Vite plugin that puts header.html into each page, and marks that page's link. */
export function header() {
  return {
    name: 'header',
    transformIndexHtml(html, { filename }) {
      const link = `<a href="./${basename(filename).replace('index.html', '')}"`;
      const markup = readFileSync(new URL('../header.html', import.meta.url), 'utf8');
      return html.replace('<!-- header -->', markup.replace(link, `${link} aria-current="page"`));
    },
  };
}
