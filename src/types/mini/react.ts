import type { ReactTags } from '../react.js';
import type { Mini, UnlessFull } from './build.js';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends UnlessFull<ReactTags<Mini>> {}
  }
}
