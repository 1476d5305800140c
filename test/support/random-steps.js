// What the property tests do to the elements of a stopped page.

const IDS = ['a', 'b', ''];
export const PLACES = 3;

/** One build's page: an element in the document, and one in each of two shadow roots. */
export class World {
  log = [];
  #serial = 0;

  constructor(page, run) {
    const { document } = page;
    this.page = page;
    this.run = run;
    document.body.innerHTML = '<p></p>'.repeat(PLACES);
    this.places = [...document.body.children].map((p, i) =>
      i ? p.attachShadow({ mode: 'open' }) : p,
    );
    this.elements = this.places.map((place) =>
      place.appendChild(this.create({ id: this.idFor(0), trigger: 0 })),
    );
  }

  idFor = (pick) => IDS[pick % IDS.length] && `${IDS[pick % IDS.length]}-${this.run}`;

  create({ id, trigger, textContent = 'x', duration = 600 }) {
    const el = this.page.document.createElement('flash-on');
    const name = this.#serial++;
    Object.assign(el, { id, trigger, textContent, duration, event: 'go', watch: true });
    for (const type of ['play-start', 'play-end'])
      el.addEventListener(type, ({ detail }) => this.log.push([name, type, { ...detail }]));
    return el;
  }

  take(step, i, pick) {
    return STEPS[step](this, i, pick);
  }

  /** A new element for the same record, with its value or the next. */
  successor(i, pick) {
    const { id, trigger, textContent, duration } = this.elements[i];
    this.elements[i] = this.create({ id, trigger: trigger + (pick % 2), textContent, duration });
    return this.elements[i];
  }

  /** What has happened since the last call, and how far each animation has come. */
  observe() {
    const percentOf = ({ effect }) => Math.round(100 * effect.getComputedTiming().progress);
    const looks = this.elements.map((el) => [el.playing, ...el.getAnimations().map(percentOf)]);
    return JSON.stringify({ log: this.log.splice(0), looks });
  }
}

export const TRIGGERS = {
  change: ({ elements }, i, pick) => (elements[i].trigger += pick % 2 ? 1 : -1),
  text: ({ elements }, i) => elements[i].append('x'),
  event: ({ elements, page }, i) => elements[i].dispatchEvent(new page.view.Event('go')),
  play: ({ elements, log }, i) => void elements[i].play().then((result) => log.push(result)),
  replace: (world, i, pick) => world.elements[i].replaceWith(world.successor(i, pick)),
};

export const STEPS = {
  ...TRIGGERS,
  wait: ({ page }, _, pick) => page.pass([10, 30, 60, 150, 350, 700][pick % 6]),
  async stream(world, i, pick) {
    const trigger = Object.keys(TRIGGERS)[pick % 5];
    for (let count = 0; count < 5; count++) {
      world.take(trigger, i, 1);
      await world.page.pass([5, 17, 50, 100, 200, 450][pick % 6]);
      world.log.push(world.observe());
    }
  },
  replaceAll: (world, _, pick) =>
    world.elements.forEach((_, i) => TRIGGERS.replace(world, i, pick)),
  replaceTwice: (world, i, pick) => [1, pick].forEach((each) => TRIGGERS.replace(world, i, each)),
  async newFirst(world, i, pick) {
    const old = world.elements[i];
    old.after(world.successor(i, pick));
    await world.page.pass(50);
    old.remove();
  },
  async oldFirst(world, i, pick) {
    world.elements[i].remove();
    await world.page.pass([20, 60, 130][pick % 3]);
    world.places[i].append(world.successor(i, pick));
  },
  move: ({ elements, places }, i, pick) => places[pick % PLACES].append(elements[i]),
  id: (world, i, pick) => (world.elements[i].id = world.idFor(pick)),
  duration: ({ elements }, i, pick) => (elements[i].duration = [80, 600, 2000][pick % 3]),
  cancel: ({ elements }, i) => elements[i].cancel(),
  remove: ({ elements }, i) => elements[i].remove(),
  disable: ({ elements }, i, pick) => (elements[i].disabled = pick % 3 === 0),
  reduceMotion: ({ page }, _, pick) => (page.reducesMotion = pick % 2 === 0),
};
