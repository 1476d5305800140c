/** Cell sizes that put 1,000 cells, or 500, in the viewport. */
const SMALL = { width: 40, height: 26 };
const LARGE = { width: 64, height: 36 };

/** `step` is the one that is measured; see page.js. `metrics` are the columns reported. */
export const WORKLOADS = {
  'mount 1,000': {
    step: 'mount',
    count: 1000,
    cell: LARGE,
    effect: 'highlight',
    metrics: ['cpu', 'heap'],
  },
  'mount 10,000': {
    step: 'mount',
    count: 10_000,
    cell: LARGE,
    effect: 'highlight',
    metrics: ['cpu', 'heap'],
  },
  'scale 200': { step: 'play', count: 200, cell: SMALL, effect: 'scale', metrics: ['cpu'] },
  'highlight 1,000': {
    step: 'playCountingFrames',
    count: 1000,
    cell: SMALL,
    effect: 'highlight',
    metrics: ['frames', 'cpu'],
  },
  'highlight 10,000': {
    step: 'playCountingFrames',
    count: 10_000,
    cell: LARGE,
    effect: 'highlight',
    metrics: ['frames', 'cpu'],
  },
  feed: { step: 'feed', count: 1000, cell: SMALL, effect: 'trend', metrics: ['frames', 'cpu'] },
};

export const CONTENDERS = ['flash-on', 'animate', 'wa-animation', 'motion', 'gsap', 'animejs'];

/** The targets, from `of(workload, metric, contender)`, which gives a median. */
export function targets(of) {
  const ratio = (workload, metric, best, peers) =>
    of(workload, metric, 'flash-on') / best(...peers.map((peer) => of(workload, metric, peer)));
  const growth = (metric) =>
    of('mount 10,000', metric, 'flash-on') / of('mount 1,000', metric, 'flash-on');
  return [
    [
      'mount 10,000: CPU against wa-animation',
      ratio('mount 10,000', 'cpu', Math.min, ['wa-animation']),
      '≤',
      0.6,
    ],
    [
      'scale 200: CPU against GSAP or anime.js',
      ratio('scale 200', 'cpu', Math.min, ['gsap', 'animejs']),
      '≤',
      0.6,
    ],
    [
      'highlight 1,000: frames against animate()',
      ratio('highlight 1,000', 'frames', Math.max, ['animate']),
      '≥',
      0.9,
    ],
    [
      'highlight 10,000: frames against the best peer',
      ratio('highlight 10,000', 'frames', Math.max, CONTENDERS.slice(1)),
      '≥',
      1.5,
    ],
    ['1,000 to 10,000: growth of mount CPU', growth('cpu'), '≤', 12],
    ['1,000 to 10,000: growth of heap', growth('heap'), '≤', 12],
    ['script heap per idle element, kB', of('mount 10,000', 'heap', 'flash-on') / 10_000, '≤', 1],
  ];
}
