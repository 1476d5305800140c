/** Cell sizes that put 1,000 cells in the viewport, or 500, or 100 cards. */
const SMALL = { width: 40, height: 26 };
const LARGE = { width: 64, height: 36 };
const CARD = { width: 128, height: 16 };

const CROWD = { metrics: ['frames', 'prompt', 'main', 'total'] };

export const LIBRARIES = ['flash-on', 'animate', 'wa-animation', 'motion', 'gsap', 'animejs'];
export const WITH_MINI = [...LIBRARIES, 'mini'];
export const CONTENDERS = [...WITH_MINI, 'ag-grid'];

const mount = (count) => ({
  step: 'mount',
  count,
  cell: LARGE,
  effect: 'highlight',
  metrics: ['main', 'heap'],
});
const play = (count, cell, more) => ({
  step: 'play',
  count,
  cell,
  effect: 'highlight',
  metrics: ['frames', 'main', 'total'],
  ...more,
});
/** The peers have no triggers of their own, so only growth is of interest. */
const alone = { contenders: ['flash-on'], metrics: ['main'] };
const bothBuilds = { ...alone, contenders: ['flash-on', 'mini'] };
const table = (step, count, more) => ({
  step,
  count,
  cell: { width: 40, height: 22 },
  isTable: true,
  ...alone,
  ...more,
});
/** Each value changes, and gets a class that changes its colour in a transition. */
const board = (count, markup = 'recoloredTags') => table('recolor', count, { markup });
const atTwoSizes = (name, workload) => ({
  [`${name} 500`]: workload(500),
  [`${name} 5,000`]: workload(5000),
});

/** Each with the markup that it is made in. */
const SMALL_CHANGES = {
  'one cell': 'table',
  'one row': 'table',
  clock: 'table',
  'one list item': 'list',
  'one target': 'targets',
};

/** The forms of `while`. N is the tag's number. */
const ALARMS = {
  while: 'while',
  'while each': 'while each=".on"',
  'while target': 'while target="#bN.on"',
  'while each in target': 'while each=".on" target="closest p"',
};

/** `step` is the one that is measured; see page.js. `metrics` are the rows reported. */
export const WORKLOADS = {
  'mount 1,000': mount(1000),
  'mount 10,000': { ...mount(10_000), contenders: WITH_MINI },
  'scale 200': play(200, SMALL, { effect: 'scale', marginPx: 8 }),
  'highlight 200': play(200, SMALL, { contenders: WITH_MINI }),
  'blocked 200': play(200, SMALL, { isBlocked: true, metrics: ['frames'], contenders: WITH_MINI }),
  'highlight 1,000': play(1000, SMALL, CROWD),
  'highlight 10,000': play(10_000, LARGE, CROWD),
  'cards 100': play(100, CARD, { hasCards: true, contenders: ['flash-on', 'animate', 'gsap'] }),
  // The peers tint as before.
  'ringed cards 100': play(100, CARD, {
    hasCards: true,
    ownEffect: 'ring',
    contenders: ['flash-on', 'gsap'],
  }),
  feed: play(1000, SMALL, { step: 'feed', effect: 'trend' }),
  'target feed': play(1000, SMALL, { step: 'feed', effect: 'trend', cause: 'target', ...alone }),
  'event 500': play(500, LARGE, { cause: 'event', ...bothBuilds }),
  'event 5,000': play(5000, LARGE, {
    cause: 'event',
    ...CROWD,
    contenders: ['flash-on', 'animate', 'gsap', 'mini'],
  }),
  ...atTwoSizes('loop', (count) => play(count, LARGE, { cause: 'loop', ...alone })),
  ...atTwoSizes('source', (count) => play(count, LARGE, { cause: 'source', ...alone })),
  ...atTwoSizes('listeners', (count) => ({
    ...mount(count),
    step: 'mountAndRemove',
    cause: 'event',
    ...bothBuilds,
  })),
  // `animate` adds nothing to the markup, and so stands for the plain table.
  'table 10,000': table('mount', 10_000, { contenders: ['flash-on', 'animate'] }),
  ...Object.fromEntries(
    Object.entries(SMALL_CHANGES).flatMap(([change, markup]) =>
      [1000, 10_000].map((count) => [
        `${change} ${count.toLocaleString('en')}`,
        table('changeOne', count, { change, markup, metrics: ['script'] }),
      ]),
    ),
  ),
  ...Object.fromEntries(
    Object.entries(ALARMS).flatMap(([name, attributes]) =>
      [100, 1000].map((count) => [
        `${name} ${count.toLocaleString('en')}`,
        { ...mount(count), step: 'mountInTurn', attributes, ...alone },
      ]),
    ),
  ),
  ...Object.fromEntries(
    [400, 4000].flatMap((count) => [
      [`transitions ${count.toLocaleString('en')}`, { ...board(count), ...bothBuilds }],
      [`transitions in a table ${count.toLocaleString('en')}`, board(count, 'recoloredTable')],
    ]),
  ),
  'new table 1,000': table('replaceTable', 1000),
  'new table 10,000': table('replaceTable', 10_000),
  'table feed': table('feed', 1000, {
    contenders: ['flash-on', 'gsap'],
    metrics: ['frames', 'main'],
  }),
  'slow feed': table('feed', 200, {
    perSecond: 50,
    contenders: ['flash-on', 'gsap'],
    metrics: ['frames', 'main'],
  }),
  'grid feed': play(0, SMALL, { step: 'feed', isGrid: true, contenders: ['flash-on', 'ag-grid'] }),
};

/** The targets, from `of(workload, metric, contender)`, which gives a median. */
export function targets(of) {
  const against = (workload, metric, peers, sign, limit, ours = 'flash-on') => {
    const best = metric === 'main' ? Math.min : Math.max;
    const value =
      of(workload, metric, ours) / best(...peers.map((peer) => of(workload, metric, peer)));
    const peerName = peers.length > 2 ? 'the best peer' : peers.join(' or ');
    return [`${ours}, ${workload}: ${METRICS[metric]} against ${peerName}`, value, sign, limit];
  };
  const growth = (name, [few, many], metric = 'main', limit = 12, ours = 'flash-on') => [
    `${ours}, ${name}, ${few} to ${many}: growth of ${METRICS[metric]}`,
    of(`${name} ${many}`, metric, ours) / of(`${name} ${few}`, metric, ours),
    '≤',
    limit,
  ];
  return [
    against('highlight 200', 'main', ['gsap'], '≤', 0.6),
    against('highlight 200', 'frames', ['gsap'], '≥', 0.9),
    against('blocked 200', 'frames', ['gsap'], '≥', 2),
    against('highlight 1,000', 'main', ['gsap'], '≤', 1),
    against('highlight 1,000', 'frames', ['gsap'], '≥', 0.9),
    against('highlight 1,000', 'prompt', ['gsap'], '≥', 0.9),
    against('cards 100', 'main', ['gsap'], '≤', 1),
    against('cards 100', 'frames', ['gsap'], '≥', 0.9),
    against('feed', 'frames', ['gsap'], '≥', 0.9),
    against('highlight 10,000', 'prompt', LIBRARIES.slice(1), '≥', 1.5),
    against('scale 200', 'main', ['gsap', 'animejs'], '≤', 0.6),
    against('mount 10,000', 'main', ['wa-animation'], '≤', 0.6),
    growth('mount', ['1,000', '10,000']),
    growth('mount', ['1,000', '10,000'], 'heap'),
    ...['event', 'loop', 'source', 'listeners'].map((name) => growth(name, ['500', '5,000'])),
    against('table 10,000', 'main', ['animate'], '≤', 1.3),
    ...Object.keys(SMALL_CHANGES).map((name) =>
      growth(name, ['1,000', '10,000'], 'script', name === 'one target' ? 12 : 2.5),
    ),
    ...Object.keys(ALARMS).map((name) => growth(name, ['100', '1,000'])),
    growth('new table', ['1,000', '10,000']),
    against('slow feed', 'main', ['gsap'], '≤', 1.25),
    against('table feed', 'main', ['gsap'], '≤', 1.1),
    against('table feed', 'frames', ['gsap'], '≥', 0.95),
    against('grid feed', 'main', ['ag-grid'], '≤', 1.3),
    against('highlight 200', 'main', ['gsap'], '≤', 0.6, 'mini'),
    against('blocked 200', 'frames', ['gsap'], '≥', 2, 'mini'),
    against('mount 10,000', 'main', ['wa-animation'], '≤', 0.6, 'mini'),
    ...['event', 'listeners'].map((name) => growth(name, ['500', '5,000'], 'main', 12, 'mini')),
    ['script heap per idle element, kB', of('mount 10,000', 'heap', 'flash-on') / 10_000, '≤', 1],
  ];
}

export const METRICS = {
  frames: 'frames',
  prompt: 'frames in 700 ms',
  main: 'main-thread ms',
  script: 'script ms',
  total: 'all CPU ms',
  heap: 'heap kB',
};
