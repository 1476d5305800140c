import '@angular/compiler';
import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'flash-on';

const template = `<flash-on class="big" [trigger]="count()" effect="trend"
  (play-end)="plays.set(plays() + 1)">
  {{ count() }} in the basket
</flash-on>
<div class="row">
  <button (click)="count.set(count() + 1)">Add</button>
  <button (click)="count.set(count() - 1)" [disabled]="!count()">Remove</button>
</div>
<p class="note">Plays ended: {{ plays() }}</p>`;

class Basket {
  count = signal(3);
  plays = signal(0);
}

// A decorator, called by hand, so that the page needs no Angular build step.
bootstrapApplication(
  Component({ selector: '#app', template, schemas: [CUSTOM_ELEMENTS_SCHEMA] })(Basket),
);
document.querySelector('#template').textContent = template;
