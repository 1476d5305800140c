import { expose } from './common/expose.js';
import { BlinkOn, FlashOn } from './index.js';

expose({ FlashOn, BlinkOn });
