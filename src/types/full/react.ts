import type { ReactTags } from '../react.js';
import type { Full } from './build.js';

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags<Full> {}
  }
}
