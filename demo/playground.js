import { FlashOn } from 'flash-on';
import { showCode } from './code-block.js';

const PLOT = { left: 40, width: 356, rest: 120, height: 90, samples: 356 };
const section = document.querySelector('#playground');
const form = section.querySelector('form');
const subject = section.querySelector('flash-on');

function attributesOf(data) {
  return {
    effect: data.getAll('effect').join(' '),
    duration: `${data.get('out')}ms, ${data.get('back')}ms`,
    hold: data.get('hold') === '0' ? '' : `${data.get('hold')}ms`,
    repeat: data.get('repeat') === '1' ? '' : data.get('repeat'),
    easing: data.get('easing'),
    retrigger: data.get('retrigger') === 'restart' ? '' : data.get('retrigger'),
  };
}

/** Reads the timing from a real play, so that the plot matches it. A play of 0 ms gives `undefined`. */
function timingOf(attributes) {
  // Reduced motion limits how often one element flashes, so each sample is a new element.
  const sample = section.appendChild(document.createElement('p'));
  FlashOn.play(sample, { ...attributes, effect: 'fade' });
  const timing = sample.getAnimations()[0]?.effect.getTiming();
  sample.remove();
  return timing;
}

function plot(timing) {
  const effect = new KeyframeEffect(null, null, timing);
  const probe = new Animation(effect, null);
  const { endTime } = effect.getComputedTiming();
  const points = Array.from({ length: PLOT.samples + 1 }, (_, i) => {
    probe.currentTime = (endTime * i) / PLOT.samples;
    const progress = effect.getComputedTiming().progress ?? 0;
    return [PLOT.left + (PLOT.width * i) / PLOT.samples, PLOT.rest - PLOT.height * progress];
  });
  section.querySelector('polyline').setAttribute('points', points.join(' '));
  section.querySelector('#total').textContent = `${Math.round(endTime)} ms`;
}

function apply() {
  const attributes = attributesOf(new FormData(form));
  for (const slider of form.querySelectorAll('[type=range]')) {
    slider.nextElementSibling.textContent = `${slider.value} ${slider.name === 'repeat' ? '×' : 'ms'}`;
  }
  const lines = Object.entries(attributes).flatMap(([name, value]) =>
    value ? `\n  ${name}="${value}"` : [],
  );
  showCode(
    section.querySelector('#playground-code'),
    `<flash-on id="orders" trigger="42"${lines.join('')}\n>42 orders</flash-on>
<button onclick="count(-1)">Lower</button>
<button onclick="count(1)">Raise</button>
<script>
  function count(step) {
    orders.trigger = Number(orders.trigger) + step;
    orders.textContent = orders.trigger + ' orders';
  }
</script>`,
  );

  Object.assign(subject, attributes);
  subject.classList.toggle('signed', attributes.effect.includes('trend'));
  plot(timingOf(attributes));
  // A hidden tab has no animation to read, so plot again when it is shown.
  if (document.hidden) document.addEventListener('visibilitychange', apply, { once: true });
}

form.addEventListener('input', () => {
  apply();
  subject.cancel();
  subject.play();
});
for (const button of section.querySelectorAll('[data-step]')) {
  button.addEventListener('click', () => {
    subject.trigger = Number(subject.trigger) + Number(button.dataset.step);
    subject.textContent = `${subject.trigger} orders`;
  });
}
apply();
