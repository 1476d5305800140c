import type { Stop } from '../share.js';
import { after, nextFrame } from '../timers.js';
import type { Drawing } from './drawing.js';
import type { Terms } from './play.js';

/** A frame that comes later than this has been held up, as by a slow handler. */
const LATE_MS = 50;

/**
 * The wait for a play's first paint. The callback comes just after it.
 *
 * If that paint is held up, an animation can lose the delay. WebKit starts one when it is made, and
 * the others at the time when the frame was due. Either way it is sent back to its beginning.
 */
export class FirstPaint {
  #begunAt = performance.now();
  #stop: Stop;

  constructor(drawing: Drawing<Terms>, callback: () => void) {
    const document = drawing.host.ownerDocument;
    this.#stop = nextFrame(document, () => {
      if (!this.hasTaken(0)) {
        // A timer costs no frame.
        this.#stop = after(0, callback);
        return;
      }
      const frameTime = document.timeline.currentTime as number;
      drawing.rewindIfStartedBy(frameTime);
      // Only the next frame has the true time again.
      this.#stop = nextFrame(document, () => {
        drawing.rewindIfStartedBy(frameTime);
        callback();
      });
    });
  }

  /** Whether the paint is late, and by so much that an animation of this length may have run unseen. */
  hasTaken(ms: number) {
    return performance.now() - this.#begunAt > Math.max(LATE_MS, ms - LATE_MS);
  }

  stop() {
    this.#stop();
  }
}
