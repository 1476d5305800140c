import type { SvelteTags } from '../svelte.js';
import type { Mini, UnlessFull } from './build.js';

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends UnlessFull<SvelteTags<Mini>> {}
}
