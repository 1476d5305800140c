const status = document.querySelector('#feed-status');

function say(text) {
  // A screen reader would read the same text out again at every poll.
  if (status.textContent !== text) status.textContent = text;
}

// The first is an error status. The second is no answer at all, or none in time.
for (const type of ['htmx:response:error', 'htmx:error']) {
  document.addEventListener(type, () =>
    say('The feed has failed, so these figures may be out of date. Trying again…'),
  );
}
document.addEventListener('htmx:after:request', ({ detail }) => {
  if (detail.ctx.response.status < 400) say('');
});
