import 'flash-on';
import './examples.js';
import './playground.js';
import './prices.js';
