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

// Mini has no custom states, so its events set the class that shows an arrow.
$('#total').addEventListener('play-start', ({ target, detail }) =>
  target.classList.add(detail.trend),
);
$('#total').addEventListener('play-end', ({ target }) => target.classList.remove('up', 'down'));

$('#add').addEventListener('click', () => add(1));
$('#remove').addEventListener('click', () => add(-1));
