import type { HTMLAttributes, RefAttributes } from 'react';
import type { Build, Listeners, Tag } from './build.js';

interface Attributes<Host> extends HTMLAttributes<Host>, RefAttributes<Host> {
  /** React 18 passes `className` on under that name. */
  class?: string;
}

export type ReactTags<Of extends Build> = {
  [Name in Tag]: Of['props'] & Listeners<Of> & Attributes<Of['elements'][Name]>;
};
