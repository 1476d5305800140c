// The recipes of docs/forms.md for form libraries, each on the real library.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { SCRIPT, SCRIPTS, documentOf, useSite } from '../../e2e/support/site.js';
import {
  code,
  edited,
  expectInvalidFieldsToPlay,
  expectPlaying,
  openForm,
  savedIn,
  submit,
} from './support/forms.js';

const site = useSite();
const ARIA_MARK = '[aria-invalid=true]';

/** Opens a page that runs this module, in which `save` is for a valid form to call. */
async function openApp(contents, head = SCRIPT) {
  const { outputFiles } = await build({
    stdin: {
      contents: `const save = () => void (window.isSaved = true);\n${contents}`,
      loader: 'jsx',
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  });
  site.routes['/app.js'] = outputFiles[0].text;
  site.routes['/'] = documentOf(
    '<div id="root" style="padding: 2em"></div><script type="module" src="/app.js"></script>',
    head,
  );
  return openForm(site);
}

const expectEachSubmitToPlay = (page, mark) =>
  expectInvalidFieldsToPlay(page, { mark, answered: savedIn(page) });

async function openAngular(template) {
  const theme = new URL(
    '../node_modules/@angular/material/prebuilt-themes/azure-blue.css',
    import.meta.url,
  );
  const page = await openApp(
    `import '@angular/compiler';
    import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
    import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
    import { MatInputModule } from '@angular/material/input';
    import { bootstrapApplication } from '@angular/platform-browser';
    const required = () => new FormControl('', Validators.required);
    class Signup {
      form = new FormGroup({ name: required(), email: required() });
      save = () => this.form.valid && save();
    }
    bootstrapApplication(Component({
      selector: '#root',
      template: ${JSON.stringify(template)},
      imports: [ReactiveFormsModule, MatInputModule],
      schemas: [CUSTOM_ELEMENTS_SCHEMA],
    })(Signup));`,
    `${SCRIPT}<style>${readFileSync(theme, 'utf8')}</style>`,
  );
  // Material turns its animations on by a timer, which could otherwise start a fade in mid-test.
  await page.waitForFunction(
    () => !document.querySelector('mat-form-field:not(.mat-form-field-animations-enabled)'),
  );
  return page;
}

test("Angular's reactive forms with Material", async () => {
  await expectEachSubmitToPlay(await openAngular(code('angular.html')), 'mat-error');
});

/** Says, for each field of an empty Material form, whether a tint lies under its input and its error. */
async function tintsAfterSubmit(template) {
  const page = await openAngular(template);
  await submit(page);
  for (const error of ['Enter your name', 'Enter your email'])
    await page.getByText(error).waitFor();
  await page.waitForFunction(() =>
    document.getAnimations().every((animation) => animation.constructor === Animation),
  );
  // An error that is still fading in gets no tint, so only a later submit always tints the strip.
  await page.evaluate('fields.reset()');
  await submit(page);
  await expectPlaying(page, ['Email', 'Name']);
  return page.$$eval('mat-form-field', (fields) => {
    const isTint = (animation) => {
      const { target, pseudoElement } = animation.effect;
      const [rest, peak] = [0, 0.5].map((part) => {
        animation.currentTime = animation.effect.getComputedTiming().endTime * part;
        const { background, boxShadow } = getComputedStyle(target, pseudoElement);
        return background + boxShadow;
      });
      return rest !== peak;
    };
    const tints = document
      .getAnimations()
      .filter((animation) => animation.constructor === Animation && isTint(animation))
      .map(({ effect }) => effect.target.getBoundingClientRect());
    const isTinted = (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const [midX, midY] = [x + width / 2, y + height / 2];
      return tints.some(
        ({ left, right, top, bottom }) =>
          left < midX && midX < right && top < midY && midY < bottom,
      );
    };
    return fields.map((field) => ({
      input: isTinted(field.querySelector('input')),
      error: isTinted(field.querySelector('mat-error')),
    }));
  });
}

test("a Material field's error strip is tinted, unless `target` is the control", async () => {
  const onControl = code('angular.html');
  const onField = edited(onControl, ' .mat-mdc-text-field-wrapper', '');
  assert.deepEqual(await tintsAfterSubmit(onField), Array(2).fill({ input: true, error: true }));
  assert.deepEqual(await tintsAfterSubmit(onControl), Array(2).fill({ input: true, error: false }));
});

function openVue(source, script) {
  const compilerOptions = { isCustomElement: (tag) => tag === 'flash-on' };
  const { descriptor } = parse(source, { templateParseOptions: compilerOptions });
  const { content } = compileScript(descriptor, {
    id: 'signup',
    genDefaultAs: 'Signup',
    inlineTemplate: true,
    templateOptions: { compilerOptions },
  });
  return openApp(
    `import { createApp } from 'vue';
    ${content}
    const required = (value) => !!value || 'Required';
    createApp(Signup, { schema: { name: required, email: required }, save }).mount('#root');`,
    script,
  );
}

test('Vue with vee-validate', async () => {
  await expectEachSubmitToPlay(await openVue(code('Signup.vue')), ARIA_MARK);
});

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`vee-validate with a count of failures, in ${name}`, async () => {
    let source = edited(code('Signup.vue'), /<flash-on.*/, '');
    source = edited(source, /const submit.*/, `import { ref } from 'vue';\n${code('failures.js')}`);
    source = edited(source, /<input v-model="(\w+)".*?>/g, (_, field) =>
      code('field.vue').replaceAll('name', field),
    );
    await expectEachSubmitToPlay(await openVue(source, script), ARIA_MARK);
  });
}

const openReact = (rule) =>
  openApp(`import { createRoot } from 'react-dom/client';
    ${code('signup.jsx')}
    const rule = ${rule};
    createRoot(root).render(<Signup rules={{ name: rule, email: rule }} save={save} />);`);

test('React Hook Form', async () => {
  await expectEachSubmitToPlay(await openReact('{ required: true }'), ARIA_MARK);
});

test('React Hook Form with a slow check starts its play after the check', async () => {
  const page = await openReact('{ validate: () => window.verdict }');
  await page.evaluate(() => {
    window.verdict = new Promise((resolve) => (window.decide = resolve));
  });
  await submit(page);
  await expectPlaying(page, []);
  assert.equal(await page.$eval('flash-on', (tag) => tag.playing), false);
  await page.evaluate('decide(false)');
  await expectPlaying(page, ['Email', 'Name']);
});
