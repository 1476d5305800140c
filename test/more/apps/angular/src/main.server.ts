import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { RenderMode, provideServerRendering, withRoutes } from '@angular/ssr';
import { App, config } from './app';

const prerender = provideServerRendering(
  withRoutes([{ path: '**', renderMode: RenderMode.Prerender }]),
);

export default (context: BootstrapContext) =>
  bootstrapApplication(App, { providers: [...config.providers, prerender] }, context);
