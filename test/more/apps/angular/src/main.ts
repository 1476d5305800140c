import { NgZone } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'flash-on';
import { App, config } from './app';

// Hydration that comes late, as on a slow network, is what makes a first value look like a change.
addEventListener('hydrate', async () => {
  const app = await bootstrapApplication(App, config);
  await app.whenStable();
  Object.assign(window, { zone: app.injector.get(NgZone), ready: true });
});
