import type { Stop } from '../share.js';
import { after, msSince, nextFrame } from '../timers.js';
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
  #mayRerun = true;
  #drawing: Drawing<Terms>;
  #stop: Stop;

  constructor(drawing: Drawing<Terms>, callback: () => void) {
    this.#drawing = drawing;
    const document = drawing.host.ownerDocument;
    this.#stop = nextFrame(document, () => {
      if (msSince(this.#begunAt) <= LATE_MS) {
        this.#mayRerun = false;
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

  /**
   * For an animation of this length that has finished. If no frame has come in that time, it ran unseen,
   * and runs again. It does so only once, since under a fake clock no frame is ever reported.
   */
  rerunIfUnseen(lengthMs: number): boolean {
    const waitedMs = msSince(this.#begunAt);
    if (!this.#mayRerun || lengthMs <= 0 || waitedMs <= Math.max(LATE_MS, lengthMs - LATE_MS))
      return false;
    this.#mayRerun = false;
    this.#drawing.rewindIfStartedBy(Infinity);
    return true;
  }

  stop() {
    this.#stop();
  }
}
