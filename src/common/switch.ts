// `data-flash-off`, which stops all plays inside an element.

import { closest, matches } from './nodes.js';

export const SWITCH = 'data-flash-off';
export const SWITCHED_OFF = `[${SWITCH}]:not([${SWITCH}~="false" i])`;

/** Whether the attribute is on this very element, and not only on an ancestor. */
export const isSwitchedOff = (element: Element) => matches(element, SWITCHED_OFF);

export const cannotPlay = (element: Element) =>
  !element.isConnected || !!closest(element, SWITCHED_OFF);
