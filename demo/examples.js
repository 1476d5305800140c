import { showCode } from './code-block.js';

// Each file starts with a comment that holds its title, the smallest build it needs, and a sentence.
const files = import.meta.glob('./examples/*.html', {
  query: '?raw',
  import: 'default',
  eager: true,
});

for (const file of Object.values(files)) {
  const [, title, build, sentence, markup] =
    /^<!-- (.+?) \((mini|full)\): (.+?) -->\n(.*)\n$/s.exec(file);
  const article = document.createElement('article');
  article.className = 'card split';
  article.innerHTML = `<div><h3>${title}</h3><p class="note">${sentence}</p><div class="stage">${markup}</div></div><div></div>`;
  document.querySelector('#uses').append(article);
  // A script that came through innerHTML does not run; a new one does.
  for (const inert of article.querySelectorAll('script')) {
    inert.replaceWith(Object.assign(document.createElement('script'), { text: inert.text }));
  }
  showCode(article.lastElementChild, markup, { runsOnMini: build === 'mini' });
}
