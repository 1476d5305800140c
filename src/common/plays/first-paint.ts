import type { Stop } from '../share.js';
import { nextFrame } from '../timers.js';

/** A frame that comes later than this has been held up, as by a slow handler. */
const LATE_MS = 50;

/** The wait for a play's first paint. The callback comes in the frame after it. */
export class FirstPaint {
  #lateFrameTime?: number;
  #stop: Stop;

  constructor(document: Document, callback: () => void) {
    const begunAt = performance.now();
    this.#stop = nextFrame(document, () => {
      if (performance.now() - begunAt > LATE_MS)
        this.#lateFrameTime = document.timeline.currentTime as number;
      this.#stop = nextFrame(document, callback);
    });
  }

  /**
   * A frame that was held up still bears the time at which it was due. An animation that takes that
   * as its start has lost the delay, and may be over before it is seen.
   */
  hasStartedEarly({ startTime }: Animation) {
    const frameTime = this.#lateFrameTime;
    return frameTime !== undefined && Math.abs((startTime as number) - frameTime) < 1;
  }

  stop() {
    this.#stop();
  }
}
