import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import {
  TRANSPARENT,
  backgroundAt,
  fire,
  isChromium,
  mount,
  nextEvent,
  nextFrame,
  painted,
  rgba,
  settle,
  styleAt,
} from '../support/helpers.js';
import { prefer } from '../support/preferences.js';

const AMBER = rgba('rgba(255, 196, 0, 0.4)');
const timingsOf = (node = document) =>
  node.getAnimations({ subtree: true }).map(({ effect }) => effect.getComputedTiming());
const tripMsOf = ({ duration, direction }) => duration * (direction === 'alternate' ? 2 : 1);
const endless = () =>
  document
    .getAnimations()
    .filter(({ effect }) => effect.getTiming().iterations === Infinity)
    .map(({ effect }) => effect.target.textContent)
    .sort();

describe('while', () => {
  for (const pace of ['duration="1s"', 'duration="0.4s" hold="0.6s"']) {
    it(`goes out and back without end, in one animation: ${pace}`, async () => {
      const { el, log } = await mount(`<flash-on while ${pace}>x</flash-on>`);
      expect([0, 500, 7000, 7500].map((ms) => backgroundAt(ms, el))).to.eql([
        TRANSPARENT,
        AMBER,
        TRANSPARENT,
        AMBER,
      ]);
      expect([log.all, el.getAnimations().length, el.playing]).to.eql([['start'], 1, true]);
    });
  }

  it('finishes the trip under way, in the same animation, and is then complete', async () => {
    const { el, log } = await mount('<flash-on while duration="400">x</flash-on>');
    const [animation] = el.getAnimations();
    const { currentTime } = animation;
    el.while = false;
    await settle();
    const { endTime } = animation.effect.getComputedTiming();
    expect(Math.round(endTime) % 400).to.equal(0);
    expect(endTime - currentTime).to.be.within(0, 800);
    await nextEvent(el, 'play-end');
    expect([log.all, el.getAnimations()]).to.eql([['start', 'end true'], []]);
  });

  it('goes on as one play if it is back before the trip is over', async () => {
    const { el, log } = await mount('<flash-on while duration="9999s">x</flash-on>');
    for (const isOn of [false, true]) await ((el.while = isOn), settle());
    expect([log.all, endless()]).to.eql([['start'], ['x']]);
  });

  it('keeps in step with others, whenever they began and however they are redrawn', async () => {
    const { root } = await mount('<flash-on while>a</flash-on><p></p>');
    for (const id of ['', '', 'id="b"', 'id="b"']) {
      root.lastChild.innerHTML = `<flash-on ${id} while><b>b</b></flash-on>`;
      await settle();
      const [a, b] = timingsOf(root);
      expect(b.progress).to.be.closeTo(a.progress, 0.001);
      await painted();
    }
  });

  it('is carried on by a replacement, which finishes the trip if it has no while', async () => {
    const markup = (attribute) => `<flash-on id="alarm" ${attribute} duration="9999s">x</flash-on>`;
    const { root, log } = await mount(markup('while'));
    root.innerHTML = markup('while');
    await painted();
    expect([log.starts, endless()]).to.eql([['alarm'], ['x']]);
    root.innerHTML = markup('');
    await painted();
    expect([endless(), root.firstChild.playing]).to.eql([[], true]);
  });

  for (const duration of ['50', '0']) {
    it(`takes 334 ms a trip for duration="${duration}"`, async () => {
      await mount(`<flash-on while duration="${duration}">x</flash-on>`);
      expect(tripMsOf(timingsOf()[0])).to.be.closeTo(334, 0.01);
    });
  }

  it('ignores other triggers, and follows its options', async () => {
    const { el, log } = await mount('<flash-on while trigger="1">x</flash-on>');
    Object.assign(el, { trigger: 2, duration: 2000 });
    expect(await el.play()).to.equal(false);
    await painted();
    expect([log.all, timingsOf().map(tripMsOf)]).to.eql([['start'], [2000]]);
  });

  const pauses = {
    disabled: ({ el }, isOff) => (el.disabled = isOff),
    'data-flash-off': ({ root }, isOff) => root.toggleAttribute('data-flash-off', isOff),
  };
  for (const [name, pause] of Object.entries(pauses)) {
    it(`ends for ${name}, and goes on when that is lifted`, async () => {
      const page = await mount('<flash-on while duration="334">x</flash-on>');
      pause(page, true);
      await nextEvent(page.el, 'play-end');
      pause(page, false);
      await painted();
      expect([page.log.all, endless()]).to.eql([['start', 'end true', 'start'], ['x']]);
    });
  }

  it('stays cancelled until it is set anew, and ends on removal', async () => {
    const { el, root } = await mount('<flash-on while>x</flash-on>');
    el.cancel();
    root.className = el.effect = 'ring';
    await painted();
    expect(el.playing).to.equal(false);
    el.while = false;
    el.while = true;
    await painted();
    expect(endless()).to.eql(['x']);
    el.remove();
    await settle();
    expect([el.playing, endless()]).to.eql([false, []]);
  });

  it('is off as while="false"', async () => {
    expect((await mount('<flash-on while="false">x</flash-on>')).log.all).to.eql([]);
  });

  for (const attribute of ['each', 'target']) {
    it(`plays each match of ${attribute} for as long as it matches`, async () => {
      const rows = (...classes) => classes.map((name, i) => `<p class="${name}">${i}</p>`).join('');
      const { el, $ } = await mount(
        `<flash-on ${attribute}=".alarm" while duration="9999s">${rows('alarm', '', '')}</flash-on>`,
      );
      expect(endless()).to.eql(['0']);
      [$('p').className, $('p + p').className] = ['', 'alarm'];
      await settle();
      expect([endless(), $('p').getAnimations().length]).to.eql([['1'], 1]);
      el.innerHTML = rows('', 'alarm', 'alarm');
      await settle();
      expect(endless()).to.eql(['1', '2']);
    });
  }
});

/** Resolves once a test holds. An alarm takes up to half a second to follow the page. */
async function until(holds) {
  while (!holds()) await painted();
}
const keyframesOf = (element) =>
  element.getAnimations().flatMap(({ effect }) => effect.getKeyframes());

describe('while, where it meets other things', () => {
  it("takes no other play's peak for rest, and gives it none", async () => {
    const { $, root } = await mount(`<flash-on each="tr.alarm" while duration="1s">
      <flash-on each="td" watch effect="trend" duration="0, 600s" hold="600s">
      <table><tr class="alarm"><td>Kiln<td id="heat">91<tr><td>Press<td>70</table></flash-on></flash-on>`);
    const cell = $('#heat');
    cell.textContent = 95;
    await painted();
    // The alarm is drawn anew, under the other play's peak.
    $('tr').classList.add('seen');
    await painted();
    expect(backgroundAt(500, cell)).to.eql(rgba('rgba(0, 200, 83, 0.4)'));
    root.querySelector('[watch]').cancel();
    expect([0, 500].map((ms) => backgroundAt(ms, cell))).to.eql([TRANSPARENT, AMBER]);
    expect(styleAt(500, cell, 'outline-style')).to.equal('none');
  });

  (isChromium ? it : it.skip)('follows the system into dark mode', async () => {
    const { $ } = await mount(`<flash-on while><p style="color-scheme: light dark;
      background: light-dark(white, black)">x</p></flash-on>`);
    try {
      await emulateMedia({ colorScheme: 'dark' });
      await until(() => keyframesOf($('p'))[0].backgroundColor === 'rgb(0, 0, 0)');
      expect(backgroundAt(0, $('p'))).to.eql([0, 0, 0, 255]);
    } finally {
      await emulateMedia({ colorScheme: 'light' });
    }
  });

  const unreadable = [
    'opacity: 0',
    'color: transparent',
    'color: white',
    'background: black',
    'filter: opacity(0)',
  ];
  for (const attribute of ['effect="fade"', ...unreadable.map((peak) => `peak="${peak}"`)]) {
    it(`rests as a highlight under reduced motion, in place of ${attribute}`, async () => {
      await prefer({ reduce: true });
      const { el } = await mount(`<flash-on while ${attribute}>x</flash-on>`);
      const styles = ['opacity', 'color', 'filter'].map((name) => styleAt(100, el, name));
      expect([...styles, backgroundAt(100, el)]).to.eql(['1', 'rgb(0, 0, 0)', 'none', AMBER]);
    });
  }

  it('rests at a peak that can be read', async () => {
    await prefer({ reduce: true });
    const { el } = await mount(
      '<flash-on while peak="background: navy; color: white">x</flash-on>',
    );
    expect([backgroundAt(100, el), styleAt(100, el, 'color')]).to.eql([
      rgba('navy'),
      'rgb(255, 255, 255)',
    ]);
  });

  it('is not printed, and goes on afterwards', async () => {
    const { el, log } = await mount('<blink-on while>x</blink-on>');
    fire(window, 'beforeprint');
    expect(styleAt(500, el, 'filter')).to.equal('none');
    fire(window, 'afterprint');
    await painted();
    expect([styleAt(500, el, 'filter'), log.all]).to.eql(['blur(10px)', ['start']]);
  });

  it('has no animation while it is not rendered', async () => {
    const { $, el, log } = await mount('<div hidden><blink-on while><b>x</b></blink-on></div>');
    expect([el.playing, endless()]).to.eql([true, []]);
    el.innerHTML = '<b>y</b>';
    await painted();
    $('div').hidden = false;
    await until(() => endless().length);
    expect(endless()).to.eql(['y']);
    $('div').hidden = true;
    await until(() => !endless().length);
    expect(log.all).to.eql(['start']);
  });

  it('ignores a trigger under target', async () => {
    const { el, log } = await mount('<p>x</p><flash-on while target="p" trigger="1"></flash-on>');
    el.trigger = 2;
    await painted();
    expect([log.all, await el.play()]).to.eql([['start'], false]);
  });

  it('plays a change that comes as it goes off', async () => {
    const { el, log } = await mount('<flash-on while watch duration="60s">Saving</flash-on>');
    Object.assign(el, { textContent: 'Saved', while: false });
    await painted();
    expect([log.all, endless()]).to.eql([['start', 'end false', 'start'], []]);
    expect(backgroundAt(30_000, el)).to.eql(AMBER);
  });
});

describe('while, for a state that changes with no mutation', () => {
  async function until(texts) {
    const deadline = performance.now() + 3000;
    while (`${endless()}` !== `${texts}` && performance.now() < deadline) await painted();
    expect(endless()).to.eql(texts);
  }
  function type(input, value) {
    input.value = value;
    fire(input, 'input', null, { bubbles: true });
  }
  const form = (attributes, input) =>
    mount(`<form><flash-on while ${attributes}><p>Email<input ${input}></p></flash-on></form>`);

  const cures = {
    'the form is reset': ($) => $('form').reset(),
    'a script sets the value': ($) => ($('input').value = 'ada@example.com'),
  };
  for (const [name, cure] of Object.entries(cures)) {
    for (const attributes of ['each="p:has(:invalid)"', 'target="p:has(:invalid)"']) {
      it(`stops when ${name}: ${attributes}`, async () => {
        const { $ } = await form(attributes, 'type="email" style="display: none"');
        type($('input'), 'x');
        await until(['Email']);
        cure($);
        await until([]);
      });
    }
  }

  it('starts when a reset empties a required field', async () => {
    const { $ } = await form('each="p:has(:invalid)"', 'required style="display: none"');
    type($('input'), 'x');
    await until([]);
    while ($('flash-on').playing) await painted();
    $('form').reset();
    await until(['Email']);
  });

  it('starts when a popover opens', async () => {
    const { $ } = await mount(
      '<flash-on while each=":popover-open"><p popover>Note</p></flash-on>',
    );
    $('p').showPopover();
    await until(['Note']);
  });
});

describe('many tags with while', () => {
  for (const attributes of ['each=".on"', 'target=".on"', 'each=".on" target="closest p"']) {
    it(`do not all look again as each new one mounts: ${attributes}`, async () => {
      const { root } = await mount();
      const searchers = [Element.prototype, Document.prototype];
      const originals = searchers.map((each) => each.querySelectorAll);
      let searches = 0;
      searchers.forEach((each, i) => {
        each.querySelectorAll = function (selector) {
          searches++;
          return originals[i].call(this, selector);
        };
      });
      try {
        for (let i = 0; i < 200; i++) {
          root.insertAdjacentHTML(
            'beforeend',
            `<p><flash-on while ${attributes}><b>x</b></flash-on>`,
          );
          await root.lastChild.firstChild.updateComplete;
        }
        await painted();
      } finally {
        searchers.forEach((each, i) => (each.querySelectorAll = originals[i]));
      }
      expect(searches).to.be.within(200, 200 * 20);
    });
  }

  it('follow a target elsewhere before the next paint', async () => {
    const { $ } = await mount('<flash-on while target="p.on" duration="9999s"></flash-on><p>x</p>');
    for (const [className, expected] of [
      ['on', ['x']],
      ['', []],
    ]) {
      $('p').className = className;
      await settle();
      await nextFrame();
      expect(endless()).to.eql(expected);
    }
  });
});
