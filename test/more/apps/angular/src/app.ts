import { Component, provideZoneChangeDetection, type ApplicationConfig } from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { RouterOutlet, provideRouter } from '@angular/router';

@Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
export class App {}

export const config: ApplicationConfig = {
  providers: [
    provideZoneChangeDetection(),
    provideClientHydration(withIncrementalHydration()),
    provideRouter([{ path: '', loadComponent: () => import('./shop') }]),
  ],
};
