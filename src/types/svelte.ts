import type { HTMLAttributes } from 'svelte/elements';
import type { Build, Listeners, Tag } from './build.js';

export type SvelteTags<Of extends Build> = {
  [Name in Tag]: Of['props'] & Listeners<Of> & HTMLAttributes<Of['elements'][Name]>;
};
