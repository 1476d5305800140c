import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { finish, fire, mount, nextFrame, settle } from '../support/helpers.js';

const CONTENTS = ['text', '<span>text</span>', '<button>a</button><div>b</div>'];
const OPTIONS = {
  effect: [null, 'scale', 'shake ring', 'trend blur'],
  easing: [null, 'spring', 'steps(3), ease'],
  duration: ['60s', '0ms, 60s'],
  hold: [null, 100],
  peak: [null, 'color: red'],
  target: [null, 'closest section'],
  retrigger: [null, 'smooth', 'ignore'],
  disabled: [false, true],
};

/** What the contract says of the counts, with no knowledge of how the element works. */
class Model {
  starts = 0;
  /** `idle`, `own`, or `carried` on from the element before, with no events. */
  play = 'idle';
  value = 0;
  options = {};

  trigger() {
    if (this.options.disabled || (this.play !== 'idle' && this.options.retrigger === 'ignore'))
      return;
    this.starts++;
    this.play = 'own';
  }

  change(value) {
    if (value !== this.value) this.trigger();
    this.value = value;
  }
}

const ACTIONS = {
  play({ el, model, promises }) {
    promises.push(el.play());
    model.trigger();
  },
  event({ el, model }) {
    fire(el, 'go');
    model.trigger();
  },
  change({ el, model }, pick) {
    el.trigger = pick % 3;
    model.change(pick % 3);
  },
  option({ el, model }, pick) {
    const choices = Object.entries(OPTIONS).flatMap(([name, values]) =>
      values.map((value) => [name, value]),
    );
    const [name, value] = choices[pick % choices.length];
    el[name] = model.options[name] = value;
  },
  move({ el, section }) {
    section.append(el);
  },
  content({ el, content }) {
    el.innerHTML = content;
  },
  async remove({ el, section, model }) {
    el.remove();
    await settle();
    section.append(el);
    model.play = 'idle';
  },
  replace(world, pick) {
    const { el, model, create } = world;
    world.el = Object.assign(create(), model.options, { id: el.id, trigger: pick % 3 });
    if (pick % 2) el.after(world.el);
    el.remove();
    world.section.append(world.el);
    if (model.play === 'own') model.play = 'carried';
    model.change(pick % 3);
  },
  async showAnotherRecord(world, pick) {
    world.el.id = world.newId();
    if (pick % 2) await world.el.updateComplete;
    world.el.trigger = world.model.value = pick % 3;
    world.model.play = 'idle';
    await settle().then(nextFrame);
  },
  /** As a sorted list does with its elements: the record moves to another, and may change too. */
  async swapRecords(world, pick) {
    const { el, model, create } = world;
    const other = Object.assign(create(), model.options, { id: world.newId(), trigger: 9 });
    world.section.append(other);
    await settle();
    const updates = [
      Object.assign.bind(null, other, { id: el.id, trigger: pick % 3 }),
      Object.assign.bind(null, el, { id: other.id, trigger: 9 }),
    ];
    for (const update of pick % 2 ? updates : updates.reverse()) update();
    await settle().then(nextFrame).then(settle);
    el.remove();
    world.el = other;
    model.play = 'idle';
    model.change(pick % 3);
  },
  cancel({ el, model }) {
    el.cancel();
    model.play = 'idle';
  },
  async finish({ el, model }) {
    if (model.play === 'own') await finish(el);
    for (const animation of document.getAnimations()) animation.finish();
    while (el.playing) await nextFrame();
    model.play = 'idle';
  },
};

function restOf(section) {
  const styles = [section, ...section.querySelectorAll('*')].map((element) => {
    const { display, backgroundColor, color, filter, scale, translate, outline } =
      getComputedStyle(element);
    return [display, backgroundColor, color, filter, scale, translate, outline];
  });
  return [section.innerHTML.replace(/record-\d+/, ''), styles];
}

it('keeps its promises through random sequences', async () => {
  const { root } = await mount();
  let serial = 0;
  const newId = () => `record-${serial++}`;

  async function check(content, steps) {
    const id = newId();
    const events = [];
    const create = () => {
      const el = document.createElement('flash-on');
      Object.assign(el, { id, innerHTML: content, event: 'go', duration: '60s', trigger: 0 });
      for (const type of ['play-start', 'play-end'])
        el.addEventListener(type, () => events.push(type));
      return el;
    };
    const section = document.createElement('section');
    const world = {
      el: create(),
      model: new Model(),
      promises: [],
      section,
      content,
      create,
      newId,
    };
    section.append(world.el);
    root.replaceChildren(section);
    await settle();
    const rest = restOf(section);

    for (const [action, pick] of steps) {
      await ACTIONS[action](world, pick);
      await settle();
      const { starts, play } = world.model;
      const playing = play !== 'idle';
      const targets = document.getAnimations().map(({ effect }) => effect.target);
      expect(new Set(targets).size).to.equal(targets.length);
      expect([world.el.playing, targets.length > 0]).to.eql([playing, playing]);
      expect(events.filter((type) => type === 'play-start')).to.have.length(starts);
      expect(events).to.have.length(starts * 2 - (play === 'own'));
    }
    await ACTIONS.finish(world);
    await Promise.all(world.promises);
    expect(events).to.have.length(world.model.starts * 2);
    expect(restOf(section)).to.eql(rest);
  }

  const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), 'option', 'play'), fc.nat(999));
  const steps = fc.array(step, { maxLength: 30, size: 'max' });
  await fc.assert(fc.asyncProperty(fc.constantFrom(...CONTENTS), steps, check), {
    seed: 1,
    numRuns: 150,
    includeErrorInReport: true,
  });
}).timeout(90_000);
