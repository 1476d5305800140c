// Served as a bundle, since it is not published as a module.
export { install } from '@sinonjs/fake-timers';
