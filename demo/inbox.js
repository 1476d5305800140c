import 'flash-on';
import { html, render } from 'lit';

const SHOWN = 7;
const VISITS_KEY = 'demo:visits';
const MAILS = [
  ['Orders', (n) => `Order #${n} has shipped`],
  ['Billing', (n) => `Invoice #${n} is paid`],
  ['Support', (n) => `Ticket #${n} has an answer`],
  ['Builds', (n) => `Build #${n} passed`],
  ['Reviews', (n) => `Change #${n} is approved`],
];

// This stands in for a server, which would know of the new messages.
const visits = Number(localStorage.getItem(VISITS_KEY)) + 1;
localStorage.setItem(VISITS_KEY, visits);

function mail(_, place) {
  const number = 1040 + 2 * visits - place;
  const [sender, subjectOf] = MAILS[number % MAILS.length];
  return html`<li><b>${sender}</b> <span>${subjectOf(number)}</span></li>`;
}
render(Array.from({ length: SHOWN }, mail), document.querySelector('#mails'));

document.querySelector('#reload').addEventListener('click', () => location.reload());
document.querySelector('#forget').addEventListener('click', () => {
  for (const key of [VISITS_KEY, 'flash-on:seen:inbox']) localStorage.removeItem(key);
  location.reload();
});
