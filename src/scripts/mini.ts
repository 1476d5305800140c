import { expose } from './expose.js';
import { BlinkOn, FlashOn } from '../mini/index.js';

expose({ FlashOn, BlinkOn });
