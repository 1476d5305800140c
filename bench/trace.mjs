// What the browser itself reports of a sample.

const PROMPT_MS = 700;

/** The frames drawn between the page's marks, and those of them drawn by the time that a play should be over. */
export function framesIn(trace) {
  const { traceEvents } = JSON.parse(trace);
  const [start, end] = ['start', 'end'].map(
    (mark) => traceEvents.find(({ name }) => name === mark).ts,
  );
  const frames = traceEvents.filter(
    ({ name, ts }) => name === 'DrawFrame' && ts >= start && ts < end,
  );
  return {
    frames: frames.length,
    prompt: frames.filter(({ ts }) => ts < start + PROMPT_MS * 1000).length,
  };
}

export const TRACE_CATEGORIES = [
  'blink.user_timing',
  'disabled-by-default-devtools.timeline.frame',
];

/** Milliseconds of CPU so far: in the tasks and the scripts of the page's main thread, and in all of the browser. */
export async function cpuOf(pageSession, browserSession) {
  const { metrics } = await pageSession.send('Performance.getMetrics');
  const { processInfo } = await browserSession.send('SystemInfo.getProcessInfo');
  const msOf = (metric) => metrics.find(({ name }) => name === metric).value * 1000;
  return {
    main: msOf('TaskDuration'),
    script: msOf('ScriptDuration'),
    byProcess: new Map(processInfo.map(({ id, cpuTime }) => [id, cpuTime * 1000])),
  };
}

/** Processes come and go, so only those that were there throughout count. */
export const cpuBetween = (before, after) => ({
  main: after.main - before.main,
  script: after.script - before.script,
  total: [...after.byProcess].reduce(
    (sum, [id, ms]) => sum + ms - (before.byProcess.get(id) ?? ms),
    0,
  ),
});
