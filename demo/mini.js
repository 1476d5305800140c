import 'flash-on/mini';

const PRICE = 4.2;
const $ = (selector) => document.querySelector(selector);
let count = 0;

function add(step) {
  count = Math.max(0, count + step);
  $('#count').trigger = $('#total').trigger = count;
  $('#count .badge').textContent = `${count} in the basket`;
  $('#total').textContent = `$${(count * PRICE).toFixed(2)}`;
}

$('#add').addEventListener('click', () => add(1));
$('#remove').addEventListener('click', () => add(-1));
