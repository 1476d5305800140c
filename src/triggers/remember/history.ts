import { listen } from '../../common/listen.js';
import { navigationOf } from '../../common/page-load.js';

/** How long a router or a page cache may take to render an entry of the history. */
const RENDER_MS = 1000;

let revisit: { url: string; until: number } | undefined;
let isListening = false;

function noteRevisit(url = location.href) {
  revisit = { url, until: performance.now() + RENDER_MS };
}

/** Whether the person has just come to this page by Back or Forward. */
export function isRevisit(): boolean {
  if (!isListening) {
    isListening = true;
    const load = navigationOf(document);
    if (load?.type === 'back_forward') noteRevisit(load.name);
    // `popstate` also fires for a link to a fragment, which only the Navigation API tells apart.
    // Where there is none, the name may be that of `<nav id="navigation">`.
    if (window.navigation?.currentEntry) {
      listen(window.navigation, 'currententrychange', (event) => {
        if ((event as NavigationCurrentEntryChangeEvent).navigationType === 'traverse')
          noteRevisit();
      });
    } else {
      listen(window, 'popstate', () => noteRevisit());
    }
    // What they do next leads to something new.
    for (const type of ['click', 'submit']) listen(window, type, () => (revisit = undefined));
  }
  return revisit?.url === location.href && performance.now() < revisit.until;
}
