import 'flash-on';
import './examples.js';
import './install.js';
import './playground.js';
import './prices.js';
