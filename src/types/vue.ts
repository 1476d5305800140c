import type { HTMLAttributes, PublicProps } from 'vue';
import type { Build, Tag } from './build.js';

interface Listeners<Of extends Build> {
  onPlayStart?: (event: Of['startEvent']) => void;
  onPlayEnd?: (event: Of['endEvent']) => void;
}

/** Vue's template checker reads a custom element as a component with `$props`. */
export type VueTags<Of extends Build> = {
  [Name in Tag]: new () => Of['elements'][Name] & {
    $props: Of['props'] & Listeners<Of> & HTMLAttributes & PublicProps;
  };
};
