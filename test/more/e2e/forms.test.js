// The recipes of docs/forms.md in which the browser or a server validates.
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { HTMX, SCRIPT, SCRIPTS, TURBO, documentOf, useSite } from '../../e2e/support/site.js';
import { code, edited, expectInvalidFieldsToPlay, openForm, savedIn } from './support/forms.js';

const site = useSite();

async function expectNativeFormToPlay(html, script) {
  const save = `<script>onsubmit = () => { window.isSaved = true; return false; }</script>`;
  site.routes['/'] = documentOf(html + save, script);
  const page = await openForm(site);
  await expectInvalidFieldsToPlay(page, { answered: savedIn(page) });
}

test('native validation', () => expectNativeFormToPlay(code('native.html'), SCRIPT));

for (const [build, script] of Object.entries(SCRIPTS)) {
  test(`native validation with a tag around each field, in ${build}`, () => {
    const [form] = /<form>.*<\/form>/s.exec(code('native.html'));
    const tag = '<flash-on event="invalid" duration="600s">$&</flash-on>';
    return expectNativeFormToPlay(edited(form, /<input.*?>/g, tag), script);
  });
}

/** Serves a template whose empty fields are rejected. `send` writes the answer to a submit. */
async function expectRejectedFormToPlay(template, head, send) {
  const render = (values) => template.replace(/{{ (\w+) }}/g, (_, key) => values[key] ?? '');
  const blank = { attempts: 0, isNameInvalid: false, isEmailInvalid: false };
  site.routes['/'] = documentOf(render(blank), SCRIPT + head);
  site.routes['/signup'] = async (response, request) => {
    const { name, email, attempts } = Object.fromEntries(new URLSearchParams(await text(request)));
    const errors = { isNameInvalid: !name, isEmailInvalid: !email };
    send(response, render({ name, email, attempts: Number(attempts) + 1, ...errors }));
  };
  const page = await openForm(site);
  await expectInvalidFieldsToPlay(page, {
    answered: ({ attempts }) =>
      page.waitForSelector(`[value="${attempts}"] ~ flash-on:defined`, { state: 'attached' }),
  });
}

for (const [way, swap, method] of [
  ['replacement', 'outerHTML', ''],
  ['morph', 'outerMorph', 'method="morph"'],
]) {
  test(`a server that rejects by a ${way}, with htmx`, () =>
    expectRejectedFormToPlay(
      edited(code('server.html'), '<form', `<form hx-post="/signup" hx-swap="${swap}"`),
      HTMX[4],
      (response, form) => response.end(form),
    ));

  test(`a server that rejects by a ${way}, with Turbo`, () =>
    expectRejectedFormToPlay(code('server.html'), TURBO, (response, form) =>
      response
        .setHeader('content-type', 'text/vnd.turbo-stream.html')
        .end(
          `<turbo-stream action="replace" ${method} target="signup"><template>${form}</template></turbo-stream>`,
        ),
    ));
}

test('a server that rejects with a whole new page', () =>
  expectRejectedFormToPlay(
    edited(code('server.html'), 'trigger="{{ attempts }}"', 'appear'),
    '',
    (response, form) => response.end(documentOf(form)),
  ));
