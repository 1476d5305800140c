import { expose } from './expose.js';
import { BlinkOn, FlashOn } from '../index.js';

expose({ FlashOn, BlinkOn });
