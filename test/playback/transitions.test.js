// A tint suits the colours that the page is heading for.
import { expect } from '@open-wc/testing';
import { luminance, mount, rgba, settle } from '../support/helpers.js';

const PAGE = '#121212';
const SKY = '#70c0e8';

/** Changes the text and some styles, and returns how the span looks at the peak. */
async function peakAfter(html, restyle) {
  const { $, el } = await mount(
    `<div style="background: ${PAGE}; color: white">${html.replace('<flash-on', '$& watch')}</div>`,
  );
  $('span').textContent = 'Sent';
  restyle($);
  await settle();
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = 300;
  }
  const { color, backgroundColor, outlineStyle } = getComputedStyle($('span'));
  el.parentNode.remove();
  return { color: rgba(color), background: rgba(backgroundColor, PAGE), outlineStyle };
}

describe('with a transition, a tint is as without one', () => {
  const cases = {
    "the text's colour": [
      (style) => `<flash-on><span style="${style}">Paid</span></flash-on>`,
      ($) => ($('span').style.color = SKY),
    ],
    'a colour that it inherits': [
      (style) => `<p style="${style}"><flash-on><span>Paid</span></flash-on></p>`,
      ($) => ($('p').style.color = SKY),
    ],
    "an ancestor's colour that it does not inherit": [
      (style) =>
        `<p style="${style}; color: red"><flash-on><span style="color: white">Paid</span></flash-on></p>`,
      ($) => ($('p').style.color = SKY),
    ],
    'the background behind it': [
      (style) => `<p style="${style}"><flash-on><span>Paid</span></flash-on></p>`,
      ($) => ($('p').style.background = 'blue'),
    ],
  };
  for (const [name, [markup, restyle]] of Object.entries(cases)) {
    it(`of ${name}`, async () => {
      const peak = await peakAfter(markup('transition: all 0.3s'), restyle);
      expect(peak).to.eql(await peakAfter(markup(''), restyle));
      expect(luminance(peak.color) / luminance(peak.background)).to.be.at.least(3);
    });
  }
});
