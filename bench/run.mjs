// npm run bench -- [--rounds 9] [--workload highlight] [--contenders flash-on,gsap] [--before path/to/dist]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { launch } from '../scripts/chromium.mjs';
import { sizeOf } from './sizes.mjs';
import { TRACE_CATEGORIES, cpuBetween, cpuOf, framesIn } from './trace.mjs';
import { CONTENDERS, LIBRARIES, METRICS, WITH_MINI, WORKLOADS, targets } from './workloads.mjs';

const SCRIPTS = { 'flash-on': 'flash-on.min.js', mini: 'flash-on-mini.min.js' };

const { values: args } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    workload: { type: 'string', default: '' },
    before: { type: 'string' },
    contenders: { type: 'string', default: CONTENDERS.join() },
  },
});
/** With `--before`, each of our builds runs beside that of another checkout. */
const BEFORE = ' before';
const kindOf = (contender) => contender.replace(BEFORE, '');
const contenders = args.contenders
  .split(',')
  .flatMap((name) => (args.before && SCRIPTS[name] ? [name, name + BEFORE] : name));
const workloads = Object.entries(WORKLOADS).filter(([name]) => name.match(args.workload));

async function scriptOf(contender) {
  const contents = `import * as contender from './bench/contenders/${kindOf(contender)}.js';
    import { stepsFor } from './bench/page.js';
    window.steps = stepsFor(contender);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** One sample, from a page of its own. */
async function measure(contender, script, workload) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const { width, height } = workload.cell;
  await page.setContent(`<!doctype html><html lang="en"><style>
    body { margin: ${workload.marginPx ?? 0}px; font: 12px/${height}px sans-serif }
    .cell { display: inline-block; width: ${width}px; text-align: center }
    table { border-spacing: 0 } td, th { width: ${width}px; padding: 0; text-align: center }
    .cell .card { font-size: 10px; --bs-card-spacer-x: 4px; --bs-card-spacer-y: 4px }</style>`);
  if (workload.hasCards)
    await page.addStyleTag({ path: 'bench/node_modules/bootstrap/dist/css/bootstrap.css' });
  if (workload.isGrid)
    await page.addScriptTag({
      path: 'bench/node_modules/ag-grid-community/dist/ag-grid-community.min.js',
    });
  const file = SCRIPTS[kindOf(contender)];
  const folder = contender.endsWith(BEFORE) ? args.before : 'dist';
  if (file) await page.addScriptTag({ path: `${folder}/${file}` });
  await page.addScriptTag({ content: script });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const step = (name) =>
    page.evaluate(([name, workload]) => window.steps[name](workload), [name, workload]);
  const heap = async () => {
    if (!workload.metrics.includes('heap')) return NaN;
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1000;
  };

  if (!workload.step.startsWith('mount')) await step('mount');
  // A live page plays again and again, so the second play is the one measured.
  if (workload.step === 'play') await step('play');
  const countsFrames = ['frames', 'prompt'].some((metric) => workload.metrics.includes(metric));
  const heapBefore = await heap();
  if (countsFrames) await browser.startTracing(page, { categories: TRACE_CATEGORIES });
  const cpuBefore = await cpuOf(session, browserSession);
  await step(workload.step);
  const sample = {
    ...cpuBetween(cpuBefore, await cpuOf(session, browserSession)),
    ...(countsFrames && framesIn(await browser.stopTracing())),
    heap: (await heap()) - heapBefore,
  };
  await page.close();
  return sample;
}

const browser = await launch();
const browserSession = await browser.newBrowserCDPSession();
const scripts = await Promise.all(contenders.map(scriptOf));
const samples = [];
for (let round = 0; round < args.rounds; round++) {
  console.error(`Round ${round + 1} of ${args.rounds}`);
  for (const [name, workload] of workloads) {
    // The order turns with each round, so that drift in the machine favours nobody.
    for (const turn of contenders.keys()) {
      const i = (turn + round) % contenders.length;
      if (!(workload.contenders ?? LIBRARIES).includes(kindOf(contenders[i]))) continue;
      const sample = await measure(contenders[i], scripts[i], workload);
      samples.push({ name, contender: contenders[i], ...sample });
    }
  }
}
console.log(
  `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, ${args.rounds} rounds\n`,
);
await browser.close();

function quantile(workload, metric, contender, share = 0.5) {
  const values = samples
    .filter((sample) => sample.name === workload && sample.contender === contender)
    .map((sample) => sample[metric])
    .sort((a, b) => a - b);
  return values[Math.round((values.length - 1) * share)];
}

function printTable(head, rows) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  console.log();
}

printTable(
  ['size', ...WITH_MINI],
  [['bytes gzipped', ...(await Promise.all(WITH_MINI.map(sizeOf)))]],
);
printTable(
  ['median (quartiles)', ...contenders],
  workloads.flatMap(([name, { metrics }]) =>
    metrics.map((metric) => [
      `${name}, ${METRICS[metric]}`,
      ...contenders.map((contender) => {
        const [low, median, high] = [0.25, 0.5, 0.75].map((share) =>
          Math.round(quantile(name, metric, contender, share)),
        );
        return isNaN(median) ? '' : `${median} (${low}–${high})`;
      }),
    ]),
  ),
);
printTable(
  ['ratio', 'measured', 'target', 'met'],
  targets(quantile)
    .filter(([, value]) => !isNaN(value))
    .map(([name, value, sign, limit]) => {
      const met = sign === '≤' ? value <= limit : value >= limit;
      return [name, value.toFixed(2), `${sign} ${limit}`, met ? 'yes' : 'no'];
    }),
);
if (args.before) {
  const ratios = workloads.flatMap(([name, { metrics }]) => {
    const metric = ['main', 'script', 'frames'].find((each) => metrics.includes(each));
    return Object.keys(SCRIPTS).map((build) => [
      `${build}, ${name}: ${METRICS[metric]}`,
      quantile(name, metric, build) / quantile(name, metric, build + BEFORE),
    ]);
  });
  printTable(
    ['now against before', 'ratio'],
    ratios.filter(([, ratio]) => !isNaN(ratio)).map(([name, ratio]) => [name, ratio.toFixed(2)]),
  );
}
