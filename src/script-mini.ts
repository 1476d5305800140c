import { expose } from './common/expose.js';
import { BlinkOn, FlashOn } from './mini/index.js';

expose({ FlashOn, BlinkOn });
