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

/** Stands in for a server. Back and Forward bring no mail, as nothing plays after them. */
function countVisit() {
  const isBack = performance.getEntriesByType('navigation')[0]?.type === 'back_forward';
  const before = Number(localStorage.getItem(VISITS_KEY)) || 0;
  const visits = isBack && before ? before : before + 1;
  localStorage.setItem(VISITS_KEY, visits);
  return visits;
}

let visits = 1;
try {
  visits = countVisit();
} catch {
  document.querySelector('#no-storage').hidden = false;
  for (const button of document.querySelectorAll('button')) button.disabled = true;
}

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
