import { BlinkOn, FlashOn } from './index.js';

// A classic script has no exports. It leaves alone a name that the page has taken.
for (const [name, value] of Object.entries({ FlashOn, BlinkOn })) {
  if (!(name in globalThis)) Object.assign(globalThis, { [name]: value });
}
