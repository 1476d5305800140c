import { expect } from '@open-wc/testing';
import {
  AMBER_RING,
  TRANSPARENT,
  backgroundAt,
  finish,
  fire,
  mount,
  numberAt,
  outlineAt,
  painted,
  settle,
} from '../support/helpers.js';

const FlashOn = customElements.get('flash-on');

describe('properties', () => {
  it('read as their defaults', () => {
    const read = (tag) => {
      const { effect, duration, easing, hold, retrigger, watch } = document.createElement(tag);
      return [effect, duration, easing, hold, retrigger, watch];
    };
    expect(read('flash-on')).to.eql(['highlight', 600, 'ease-in-out', 0, 'restart', false]);
    expect(read('blink-on')).to.eql(['blur', 1000, 'linear', 0, 'restart', false]);
  });

  it('follow their attributes and are not reflected', async () => {
    const { el } = await mount('<flash-on effect="fade" disabled>x</flash-on>');
    expect([el.effect, el.disabled]).to.eql(['fade', true]);
    Object.assign(el, { effect: 'ring', disabled: false, trigger: 1, hold: 5 });
    await settle();
    expect(el.outerHTML).to.equal('<flash-on effect="fade" disabled="">x</flash-on>');
  });

  const resets = {
    'removing the attribute': (el) => el.removeAttribute('duration'),
    null: (el) => (el.duration = null),
    undefined: (el) => (el.duration = undefined),
  };
  for (const [name, reset] of Object.entries(resets)) {
    it(`go back to the default on ${name}`, async () => {
      const { el } = await mount('<blink-on duration="100">x</blink-on>');
      reset(el);
      el.play();
      expect(el.duration).to.equal(1000);
      expect(numberAt(250, el, 'filter')).to.equal(5);
    });
  }

  it('are honoured when set before the upgrade, over attributes', async () => {
    const { $, log } = await mount('<late-flash effect="ring" trigger="1">x</late-flash>');
    const el = Object.assign($('late-flash'), { effect: 'blur', event: 'go', trigger: 2 });
    FlashOn.define('late-flash');
    fire(el, 'go');
    expect(numberAt(300, el, 'filter')).to.equal(10);
    await painted();
    expect(log.all).to.eql(['start']);
    el.trigger = 3;
    await settle();
    expect(log.trends).to.eql([undefined, 'up']);
  });
});

it('can be extended as any Lit element', async () => {
  const changes = [];
  class Toned extends FlashOn {
    static properties = { tone: {}, level: { type: Number, reflect: true } };

    willUpdate(changed) {
      changes.push(...changed.keys());
      if (changed.has('tone')) this.peak = `background: ${this.tone}`;
    }
  }
  Toned.define('toned-flash');
  const { $, log } = await mount('<toned-flash tone="red" level="1" trigger="1">x</toned-flash>');
  const el = $('toned-flash');
  expect(el.level).to.equal(1);
  changes.length = 0;
  el.setAttribute('tone', 'blue');
  Object.assign(el, { level: 2, trigger: 2 });
  await settle();
  expect(changes).to.include.members(['tone', 'level', 'trigger']);
  expect([el.getAttribute('level'), log.all]).to.eql(['2', ['start up']]);
  expect(backgroundAt(300, el)).to.eql([0, 0, 255, 255]);
});

describe('a subclass', () => {
  let serial = 0;
  function mountAs(subclass, attributes = '') {
    const tag = `sub-class-${serial++}`;
    subclass.define(tag);
    return mount(`<${tag} ${attributes}>x</${tag}>`);
  }

  it('may set an option as a class field, which an attribute overrides', async () => {
    class Ringed extends FlashOn {
      effect = 'ring';
      duration = '60s';
    }
    const { firstChild: parsed } = (await mountAs(Ringed, 'duration="2s"')).root;
    const created = parsed.parentNode.appendChild(new Ringed());
    created.append('y');
    for (const el of [parsed, created]) el.play();
    expect([outlineAt(1000, parsed), outlineAt(30_000, created)]).to.eql([AMBER_RING, AMBER_RING]);
  });

  it('may have members of any name that is not public', async () => {
    class Crowded extends FlashOn {
      static defaults = { size: 'large' };
      option = 'a';
      given = 1;
      optionOrDefault = 'b';
      changed = false;
      internals = this.attachInternals();
    }
    const { root, log } = await mountAs(Crowded, 'event="go" duration="60s"');
    fire(root.firstChild, 'go');
    expect(log.all).to.eql(['start']);
    expect(backgroundAt(30_000, root.firstChild)).not.to.eql(TRANSPARENT);
  });

  it('may use the protected members of 0.1 and 0.2', async () => {
    const seen = [];
    class Older extends FlashOn {
      static defaults = { ...super.defaults, effect: 'ring' };
      changed(name) {
        super.changed(name);
        seen.push([name, this.option('hold'), this.optionOrDefault('duration')]);
      }
    }
    const { root } = await mountAs(Older, 'hold="1s"');
    root.firstChild.play();
    expect([seen, outlineAt(300, root.firstChild)]).to.eql([
      [['hold', 1000, [300, 300]]],
      AMBER_RING,
    ]);
    const { firstChild: el } = root;
    expect([el.given('easing'), el.parsed('easing')]).to.eql([undefined, ['ease-in-out']]);
    expect(Older.defaults).to.eql({ effect: 'ring', duration: 600, easing: 'ease-in-out' });
  });

  it('has its own play() called for appear', async () => {
    let calls = 0;
    class Counted extends FlashOn {
      play() {
        calls++;
        return super.play();
      }
    }
    const { log } = await mountAs(Counted, 'appear');
    expect([calls, log.all]).to.eql([1, ['start']]);
  });
});

describe("a page's own names", () => {
  for (const id of ['Zone', 'navigation']) {
    it(`may include the id ${id}`, async () => {
      const { el } = await mount(
        `<select id="${id}"></select><flash-on id="named" watch remember duration="20">x</flash-on>`,
      );
      expect(await el.play()).to.equal(true);
    });
  }
});

describe('define', () => {
  it('leaves a taken tag alone', () => {
    customElements.get('blink-on').define('flash-on');
    expect(customElements.get('flash-on')).to.equal(FlashOn);
  });

  it("uses the registry it is given, and keeps the class names that Alpine's morph needs", () => {
    const defined = [];
    FlashOn.define(undefined, { get() {}, define: (...args) => defined.push(args) });
    expect(defined).to.eql([['flash-on', FlashOn]]);
    FlashOn.define('other-flash');
    const names = ['flash-on', 'blink-on', 'other-flash'].map(
      (tag) => customElements.get(tag).name,
    );
    expect(names).to.eql(['FlashOn', 'BlinkOn', 'Alias']);
  });
});

describe('switching off', () => {
  it('tracks values while disabled, and replays nothing', async () => {
    const { el, log } = await mount('<flash-on disabled trigger="1" event="go" watch>1</flash-on>');
    el.trigger = el.textContent = '5';
    fire(el, 'go');
    expect(await el.play()).to.equal(false);
    await settle();
    el.removeAttribute('disabled');
    await settle();
    expect(log.all).to.eql([]);
    el.trigger = 3;
    await settle();
    expect(log.all).to.eql(['start down']);
  });

  for (const attribute of [
    'disabled="false"',
    'disabled=" False "',
    'data-flash-off="false"',
    'data-flash-off=" FALSE"',
  ]) {
    it(`reads ${attribute} as it is meant`, async () => {
      const { el } = await mount(`<flash-on ${attribute} duration="20">x</flash-on>`);
      expect(await el.play()).to.equal(true);
    });
  }

  it('obeys data-flash-off on any ancestor, across shadow roots', async () => {
    const { $ } = await mount('<div data-flash-off><p></p></div>');
    const shadow = $('p').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<flash-on duration="20">x</flash-on>';
    expect(await shadow.firstChild.play()).to.equal(false);
    $('div').removeAttribute('data-flash-off');
    expect(await shadow.firstChild.play()).to.equal(true);
  });
});

describe('moving and removing', () => {
  it('neither starts nor loses a play in a move', async () => {
    const { $, el, log } = await mount('<blink-on id="x" trigger="1" watch>x</blink-on><p></p>');
    $('p').append(el);
    await painted();
    expect(log.all).to.eql([]);
    const played = el.play();
    $('p').before(el);
    await settle();
    expect(numberAt(500, el, 'filter')).to.equal(10);
    await finish(el);
    expect(await played).to.equal(true);
    expect(log.all).to.eql(['start', 'end true']);
  });

  it('plays a change that comes with a move', async () => {
    const { $, el, log } = await mount('<flash-on id="x" trigger="1">x</flash-on><p></p>');
    el.remove();
    el.trigger = 2;
    $('p').append(el);
    await settle();
    expect(log.all).to.eql(['start up']);
  });

  it('cancels and lets go on removal, and works again when put back', async () => {
    const { el, root, log } = await mount('<flash-on event="go" watch trigger="1">1</flash-on>');
    let held = 0;
    el.from = { addEventListener: () => held++, removeEventListener: () => held-- };
    el.source = { subscribe: () => (held++, () => held--) };
    const played = el.play();
    el.remove();
    expect(await played).to.equal(false);
    expect([held, el.playing, await el.play()]).to.eql([0, false, false]);

    el.trigger = el.textContent = '2';
    root.append(el);
    await painted();
    expect([held, log.starts.length]).to.eql([2, 1]);
    expect(backgroundAt(300, el)).to.eql(TRANSPARENT);
    el.textContent = '3';
    await settle();
    expect(log.starts).to.have.length(2);
  });
});
