import { emulateMedia } from '@web/test-runner-commands';
import { isChromium } from './helpers.js';

const { matchMedia } = window;

/** Only Chromium can be told to emulate. In the other engines, the queries are answered for it. */
export async function prefer({ reduce = false, forced = false }) {
  if (isChromium) {
    return emulateMedia({
      reducedMotion: reduce ? 'reduce' : 'no-preference',
      forcedColors: forced ? 'active' : 'none',
    });
  }
  window.matchMedia = (query) =>
    matchMedia((query.includes('motion') ? reduce : forced) ? 'all' : 'not all');
}

afterEach(() => prefer({}));
