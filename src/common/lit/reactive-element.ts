// Lit, loaded so that it needs no DOM. The order of these imports matters.

import { takeBackHtmlElement } from './lend-html-element.js';
import { ReactiveElement } from '@lit/reactive-element';

takeBackHtmlElement();

export { ReactiveElement };
