import type { SvelteTags } from '../svelte.js';
import type { Full } from './build.js';

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends SvelteTags<Full> {}
}
