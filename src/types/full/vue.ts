import type { VueTags } from '../vue.js';
import type { Full } from './build.js';

declare module 'vue' {
  interface GlobalComponents extends VueTags<Full> {}
}
