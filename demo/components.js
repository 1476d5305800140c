import '@awesome.me/webawesome/dist/components/badge/badge.js';
import '@awesome.me/webawesome/dist/components/button/button.js';
import '@awesome.me/webawesome/dist/components/input/input.js';
import '@awesome.me/webawesome/dist/styles/themes/default.css';
import '@material/web/button/filled-button.js';
import '@material/web/textfield/filled-text-field.js';
import bootstrap from 'bootstrap/dist/css/bootstrap.css?inline';
import 'flash-on';
import { html, render } from 'lit';
import { followColorScheme } from './color-scheme.js';

const EFFECTS = ['highlight', 'ring', 'blur', 'fade', 'scale', 'shake'];
const SHELVES = {
  Bootstrap: [
    html`<span class="badge text-bg-primary">4 new</span>`,
    html`<button class="btn btn-warning">Amber on amber</button>`,
    html`<div><input class="form-control" aria-label="City" value="Lisbon" /></div>`,
    html`<table class="table m-0"><tr><th>Tea</th><td>4.20</td></tr><tr><th>Jam</th><td>3.10</td></tr></table>`,
    html`<div class="card shadow-sm"><div class="card-body">42 orders today</div></div>`,
  ],
  'Material Web': [
    html`<md-filled-button>Save changes</md-filled-button>`,
    html`<md-filled-text-field label="Name" value="Ada"></md-filled-text-field>`,
  ],
  'Web Awesome': [
    html`<wa-button variant="brand">Save changes</wa-button>`,
    html`<wa-input label="Street" value="High Street"></wa-input>`,
    html`<wa-badge variant="danger">99+</wa-badge>`,
  ],
};

const roots = Object.entries(SHELVES).map(([name, pieces]) => {
  const shelf = document.querySelector('#shelves').appendChild(document.createElement('div'));
  shelf.className = 'card';
  // A shadow root keeps Bootstrap's styles and the demo's apart. Bootstrap's `:root` rules do not
  // match in it, so an outer light theme sets the variables that the dark theme does not.
  const root = shelf.attachShadow({ mode: 'open' });
  render(
    html`<style>${bootstrap}</style>
      <h2 class="h5 mb-3">${name}</h2>
      <div data-bs-theme="light"><div class="d-flex flex-wrap align-items-end gap-4" id="pieces">
        ${pieces.map((piece) => html`<div><flash-on duration="1.2s">${piece}</flash-on></div>`)}
      </div></div>`,
    root,
  );
  return root;
});

followColorScheme((scheme) => {
  document.documentElement.classList.toggle('wa-dark', scheme === 'dark');
  for (const root of roots) root.querySelector('#pieces').dataset.bsTheme = scheme;
});

function playAll(effect) {
  for (const el of roots.flatMap((root) => [...root.querySelectorAll('flash-on')])) {
    Object.assign(el, { effect }).play();
  }
}

render(
  EFFECTS.map((effect) => html`<button @click=${() => playAll(effect)}>${effect}</button>`),
  document.querySelector('#effects'),
);
