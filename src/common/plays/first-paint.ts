import type { Stop } from '../share.js';
import { after, nextFrame } from '../timers.js';

/** A frame that comes later than this has been held up, as by a slow handler. */
const LATE_MS = 50;

/** The wait for a play's first paint. The callback comes just after it. */
export class FirstPaint {
  #lateFrameTime?: number;
  #stop: Stop;

  constructor(document: Document, callback: () => void) {
    const begunAt = performance.now();
    this.#stop = nextFrame(document, () => {
      const isLate = performance.now() - begunAt > LATE_MS;
      if (isLate) this.#lateFrameTime = document.timeline.currentTime as number;
      // Only the next frame has the true time again. Otherwise a timer will do, and costs no frame.
      this.#stop = isLate ? nextFrame(document, callback) : after(0, callback);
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
