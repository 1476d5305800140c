// Random sequences in which features meet. model.test.js counts the plays of one element.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fire, mount, nextFrame, settle } from '../support/helpers.js';

const FlashOn = customElements.get('flash-on');

const MARKUP = `<section><flash-on id="outer" event="go" from="document" trigger="0"><flash-on id="inner" watch>
  <table><tr class="alarm"><td>Kiln<td>91<tr><td>Press<td>70</table></flash-on></flash-on><p>Note</p></section>`;
const OPTIONS = Object.entries({
  while: [true, true, false],
  target: [null, 'p', 'closest section', 'table'],
  each: [null, 'td', 'tr.alarm'],
  appear: [true, false],
  effect: [null, 'trend', 'scale', 'fade blur'],
  duration: [50, '60s'],
  retrigger: [null, 'ignore'],
  disabled: [true, false],
}).flatMap(([name, values]) => values.map((value) => ({ [name]: value })));

const among = (all, pick) => all[pick % all.length];
const tagOf = ({ section }, pick) => among(section.querySelectorAll('flash-on'), pick >> 5);

const ACTIONS = {
  option: (world, pick) => Object.assign(tagOf(world, pick), among(OPTIONS, pick)),
  alarm: (world, pick) =>
    Object.assign(tagOf(world, pick), { while: true, each: among([null, 'tr.alarm'], pick) }),
  play: (world, pick) => world.promises.push(tagOf(world, pick).play()),
  cancel: (world, pick) => tagOf(world, pick).cancel(),
  trigger: (world, pick) => (tagOf(world, pick).trigger = pick),
  event: () => fire(document, 'go'),
  value: ({ section }, pick) =>
    (among(section.querySelectorAll('td + td'), pick).textContent = pick),
  match: ({ section }, pick) =>
    among(section.querySelectorAll('tr'), pick).classList.toggle('alarm'),
  redraw: ({ section }) => (section.querySelector('table').innerHTML += ''),
  hide: ({ section }) => section.toggleAttribute('hidden'),
  move: ({ section }) => section.append(section.firstChild),
  call({ section, promises }, pick) {
    const element = among(section.querySelectorAll('p, tr, td'), pick);
    promises.push(FlashOn.play(element, { appear: pick % 2 === 0, duration: '60s' }));
  },
  motion(world) {
    world.motion.matches = !world.motion.matches;
    fire(world.motion, 'change');
  },
  async removeAndReturn({ section }, pick) {
    const { parentNode } = section;
    section.remove();
    if (pick % 2) await settle();
    parentNode.append(section);
  },
  frame: nextFrame,
};

/** Keeps the timers that are pending and the listeners on some targets, until `restore`. */
function trackLeftovers(targets) {
  const { setTimeout, clearTimeout } = window;
  const timers = new Set();
  const listeners = new Set();
  window.setTimeout = (callback, ms) => {
    const timer = setTimeout(() => (timers.delete(timer), callback()), ms);
    timers.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => (timers.delete(timer), clearTimeout(timer));
  for (const [i, target] of targets.entries()) {
    for (const [method, note] of [
      ['addEventListener', 'add'],
      ['removeEventListener', 'delete'],
    ]) {
      target[method] = (type, ...rest) => {
        listeners[note](`${i} ${type}`);
        EventTarget.prototype[method].call(target, type, ...rest);
      };
    }
  }
  function restore() {
    Object.assign(window, { setTimeout, clearTimeout });
    for (const target of targets) {
      delete target.addEventListener;
      delete target.removeEventListener;
    }
  }
  return { timers, listeners, restore };
}

it('leaves nothing behind, whichever features have met', async () => {
  const { root } = await mount();
  const { matchMedia } = window;
  const motion = Object.assign(new EventTarget(), { matches: false });
  window.matchMedia = (query) => (query.includes('motion') ? motion : matchMedia(query));
  const { timers, listeners, restore } = trackLeftovers([window, document, motion]);
  let serial = 0;

  async function check(steps) {
    motion.matches = false;
    root.innerHTML = MARKUP.replaceAll('id="', `id="${serial++}`);
    const world = { section: root.firstChild, promises: [], motion };
    const tags = [...root.querySelectorAll('flash-on')];
    let open = 0;
    for (const tag of tags) {
      tag.addEventListener('play-start', () => open++);
      tag.addEventListener('play-end', () => open--);
    }
    await nextFrame();
    for (const [action, pick] of steps) {
      await ACTIONS[action](world, pick);
      if (pick % 3) await settle();
    }
    world.section.remove();
    await settle();
    await Promise.all(world.promises);
    // Put back, the content would show any animation that is still on it.
    const content = [...world.section.querySelectorAll('table, p')];
    root.append(...content);
    expect([document.getAnimations(), [...listeners], open]).to.eql([[], [], 0]);
    expect(tags.map(({ playing }) => playing)).to.eql([false, false]);
  }

  const step = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS), 'option', 'option'), fc.nat(999));
  try {
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), check), {
      seed: 1,
      numRuns: 120,
      includeErrorInReport: true,
    });
    // The longest timer that may outlive an element runs twice for 334 ms.
    const deadline = performance.now() + 2000;
    while (timers.size && performance.now() < deadline) await nextFrame();
    expect(timers.size).to.equal(0);
  } finally {
    restore();
    window.matchMedia = matchMedia;
  }
}).timeout(90_000);
