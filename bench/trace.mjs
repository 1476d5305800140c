// What the browser itself reports of a sample.

/** Counts the frames drawn in a time after the page's `start` mark. */
export function framesIn(trace, ms) {
  const { traceEvents } = JSON.parse(trace);
  const start = traceEvents.find(({ name }) => name === 'start').ts;
  const isWithin = ({ ts }) => ts >= start && ts < start + ms * 1000;
  return traceEvents.filter((event) => event.name === 'DrawFrame' && isWithin(event)).length;
}

export const TRACE_CATEGORIES = [
  'blink.user_timing',
  'disabled-by-default-devtools.timeline.frame',
];

/** Milliseconds of CPU so far: in tasks of the page's main thread, and in all of the browser. */
export async function cpuOf(pageSession, browserSession) {
  const { metrics } = await pageSession.send('Performance.getMetrics');
  const { processInfo } = await browserSession.send('SystemInfo.getProcessInfo');
  return {
    main: metrics.find(({ name }) => name === 'TaskDuration').value * 1000,
    byProcess: new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime * 1000])),
  };
}

/** Processes come and go, so only those that were there throughout count. */
export const cpuBetween = (before, after) => ({
  main: after.main - before.main,
  total: [...after.byProcess].reduce(
    (sum, [id, ms]) => sum + ms - (before.byProcess.get(id) ?? ms),
    0,
  ),
});
