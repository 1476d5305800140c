import type { VueTags } from '../vue.js';
import type { Mini, UnlessFull } from './build.js';

declare module 'vue' {
  interface GlobalComponents extends UnlessFull<VueTags<Mini>> {}
}
