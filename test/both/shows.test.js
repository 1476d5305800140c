// A play shows, and hides nothing. test/more/gallery checks the pixels of such pieces.
import { expect } from '@open-wc/testing';
import {
  TRANSPARENT,
  backgroundAt,
  isMini,
  mount,
  nextFrame,
  numberAt,
  outlineAt,
  painted,
  playing,
  rgba,
  seek,
  settle,
  styleAt,
} from '../support/helpers.js';

const AMBER = 'oklch(82.8% 0.189 84.429)';

describe('an icon that styles draw', () => {
  const children = {
    'clipped text':
      'position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0, 0, 0, 0)',
    'text off the page': 'position: absolute; left: -9999px',
    'a tooltip': 'position: absolute; visibility: hidden',
    'text of no size': 'font-size: 0',
  };
  const icons = {
    '::before': 'a::before { content: "★" }',
    'a background': 'a { padding: 0 10px; background: linear-gradient(red, blue) }',
  };
  for (const [child, style] of Object.entries(children)) {
    for (const [icon, css] of Object.entries(icons)) {
      it(`in ${icon} plays, and not ${child} in it`, async () => {
        const { $ } = await playing(
          `<style>${css}</style><blink-on><a><span style="${style}">Alerts</span></a></blink-on>`,
        );
        expect(numberAt(500, $('a'), 'filter')).to.equal(10);
      });
    }
  }

  it('is none where a wrapper only holds a badge', async () => {
    const { $ } = await playing('<blink-on><a><b style="position: absolute">4</b></a></blink-on>');
    expect(['a', 'b'].map((each) => numberAt(500, $(each), 'filter'))).to.eql([0, 10]);
  });
});

describe('a background that comes during a play', () => {
  const page = (content) => `<style>
    button { background: none; border: 0 }
    .on, .all-on button, .all-on > flash-on:not(:has(*)) { background: blue; color: white }
    </style><flash-on event="click" duration="60s">${content}</flash-on>`;
  /** A tint may lie on it, but white text stays readable. */
  function expectBlue(element) {
    for (const ms of [0, 15_000, 30_000]) {
      const [red, green, blue, alpha] = backgroundAt(ms, element);
      expect([red < 130, green < 130, blue > 140, alpha], `at ${ms} ms`).to.eql([
        true,
        true,
        true,
        255,
      ]);
    }
  }

  for (const [name, content, selector] of [
    ['a button', '<button>Go</button>', 'button'],
    ['the tag', 'Go', 'flash-on'],
  ]) {
    const changes = {
      'its class': (element) => (element.className = 'on'),
      "an ancestor's class": (_, root) => (root.className = 'all-on'),
    };
    for (const [cause, change] of Object.entries(changes)) {
      it(`is not hidden on ${name} if a handler sets ${cause}`, async () => {
        const { $, root } = await mount(page(content));
        $(selector).onclick = () => change($(selector), root);
        $(selector).click();
        await nextFrame();
        await settle();
        expectBlue($(selector));
      });

      // Mini does not promise this for the tag itself.
      if (isMini && selector === 'flash-on' && cause !== 'its class') continue;
      it(`is not hidden on ${name} if ${cause} changes later`, async () => {
        const { $, root } = await playing(page(content));
        await painted();
        change($(selector), root);
        await painted();
        expectBlue($(selector));
      });
    }
  }
});

describe('what the handlers reveal', () => {
  const ways = {
    'its attribute': ['hidden', ($) => ($('p').hidden = false)],
    "an ancestor's class": ['class="error"', ($) => ($('form').className = 'failed')],
    'a checked box': ['class="error"', ($) => ($('input').checked = true)],
  };
  for (const [way, [attribute, reveal]] of Object.entries(ways)) {
    it(`by ${way} shakes`, async () => {
      const { $ } = await mount(`<style>
        p { width: 200px; margin: 50px } .error { display: none } .failed .error, :checked ~ * .error { display: block }
        </style><b id="go"></b><form><input type="checkbox">
        <flash-on event="click" from="#go" effect="shake" duration="60s"><p ${attribute}>Wrong password</p></flash-on></form>`);
      $('#go').onclick = () => reveal($);
      $('#go').click();
      await nextFrame();
      await settle();
      expect(numberAt(30_000, $('p'), 'translate')).to.equal(6);
      expect(backgroundAt(30_000, $('p'))).to.eql(TRANSPARENT);
    });
  }
});

describe('bare text on the colour of its tint', () => {
  const TAG = '<flash-on>Pending</flash-on>';
  const pages = {
    'in oklch': `<p style="background: ${AMBER}">${TAG}</p>`,
    'as a mix': `<p style="background: color-mix(in srgb, gold, orange)">${TAG}</p>`,
    'further out, under a veil': `<div style="background: ${AMBER}"><p style="background: #ffc80020">${TAG}</p></div>`,
    'as a gradient': `<p style="background: linear-gradient(${AMBER}, gold)">${TAG}</p>`,
    'on the tag': `<flash-on style="background: ${AMBER}">Pending</flash-on>`,
  };
  function expectDarkRing(el) {
    const [width, style, [red]] = outlineAt(300, el);
    expect([width, style, red < 170]).to.eql(['3px', 'solid', true]);
  }

  for (const [name, html] of Object.entries(pages))
    it(`${name} gets a ring that stands out`, async () => expectDarkRing((await playing(html)).el));

  it('around a slot gets one too', async () => {
    const { $, el } = await mount(`<div>${TAG}</div>`);
    $('div').attachShadow({ mode: 'open' }).innerHTML =
      `<p style="background: ${AMBER}"><slot></slot></p>`;
    el.play();
    expectDarkRing(el);
  });

  it('gets a ring for a rise on green', async () => {
    const { el } = await mount(
      '<p style="background: rgb(0, 200, 83)"><flash-on trigger="1" effect="trend">1</flash-on></p>',
    );
    el.trigger = 2;
    await settle();
    expect(outlineAt(300, el)[2][1]).to.be.below(130);
  });
});

it('scale leaves a corner badge where its transform has put it', async () => {
  const { $ } =
    await mount(`<p style="position: relative; margin: 50px; width: 80px">Inbox<flash-on effect="scale"><b
    style="position: absolute; top: 0; left: 100%; width: 40px; transform: translate(-50%, -50%) !important">99+</b></flash-on></p>`);
  const centre = () => {
    const { x, y, width, height } = $('b').getBoundingClientRect();
    return [x + width / 2, y + height / 2].map((px) => px.toFixed(1));
  };
  const atRest = centre();
  $('flash-on').play();
  seek(300);
  expect(centre()).to.eql(atRest);
  const hasGrown = $('b').getBoundingClientRect().width > 44;
  expect(hasGrown || backgroundAt(300, $('b'))[3] > 0).to.equal(true);
});

it('fade shows, beside blur, on what is dimmed with !important', async () => {
  const { $ } = await playing(
    '<flash-on effect="blur fade"><p style="opacity: 0.75 !important">x</p></flash-on>',
  );
  expect(styleAt(300, $('p'), 'filter')).to.match(/^blur\(10px\) opacity\(0\.(15|2)\)$/);
});

for (const effect of ['blur', 'fade']) {
  it(`a ring stands in for ${effect} on text that an ancestor draws`, async () => {
    const { el } = await playing(
      `<h2 style="background: linear-gradient(red, blue) text; color: transparent"><flash-on effect="${effect}">1,204</flash-on></h2>`,
    );
    expect([styleAt(300, el, 'filter'), styleAt(300, el, 'opacity')]).to.eql(['none', '1']);
    expect(rgba(styleAt(300, el, 'outline-color'))[3]).to.be.above(100);
  });
}

it('text in a wrapper with no box plays on the tag', async () => {
  const { el } = await playing('<blink-on><span style="display: contents">x</span></blink-on>');
  expect(numberAt(500, el, 'filter')).to.equal(10);
});
