import '@angular/compiler';
import { provideLocationMocks } from '@angular/common/testing';
import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { Router, RouterOutlet, provideRouter } from '@angular/router';

let serial = 0;

export async function start(root, initial, onEnd) {
  const state = signal(initial);
  const view = (template) =>
    Component({
      selector: `view-${serial++}`,
      template,
      imports: [RouterOutlet],
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
    })(
      class {
        state = state;
        onEnd = onEnd;
      },
    );
  const routes = [
    { path: '', component: view('<p>Home</p>') },
    {
      path: 'detail',
      component: view(`
        <flash-on id="routed" [trigger]="state().value">Price</flash-on>
        <flash-on id="routed-text" watch><b>Price</b> {{ state().value }}</flash-on>`),
    },
  ];
  const app = await createApplication({
    providers: [provideRouter(routes), provideLocationMocks()],
  });
  app.bootstrap(
    view(`
      <flash-on id="bound" [trigger]="state().value" [duration]="state().duration" (play-end)="onEnd($event)">Price</flash-on>
      <flash-on id="text" watch effect="trend">{{ state().value }}</flash-on>
      <flash-on id="alarm" [while]="state().heat > 90" storage="local">Hot</flash-on>
      <flash-on id="fed" [source]="state().source">{{ state().note }}</flash-on>
      @if (state().shown) {
        <flash-on id="conditional" [attr.trigger]="state().value">Price</flash-on>
      }
      @for (row of state().rows; track row.id) {
        <p><flash-on [id]="row.id" [trigger]="row.value">{{ row.value }}</flash-on></p>
      }
      <router-outlet />`),
    root.appendChild(document.createElement('div')),
  );
  await app.whenStable();
  return {
    update: (changes) => (state.update((old) => ({ ...old, ...changes })), app.whenStable()),
    navigate: (path) =>
      app.injector
        .get(Router)
        .navigateByUrl(path)
        .then(() => app.whenStable()),
    unmount: () => app.destroy(),
  };
}
