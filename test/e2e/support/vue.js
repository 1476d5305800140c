import { SCRIPT } from './site.js';

const VUE = '<script src="/node_modules/vue/dist/vue.global.prod.js"></script>';

/** Shows a template in Vue. Returns the page and the way to change its state. */
export async function showInVue(site, template, state, script = SCRIPT) {
  const page = await site.show('<div id="app"></div>', script + VUE);
  await page.evaluate(
    ([template, state]) => {
      window.state = window.Vue.reactive(state);
      const app = window.Vue.createApp({ template, setup: () => window.state });
      app.config.compilerOptions.isCustomElement = (tag) => tag === 'flash-on';
      app.mount('#app');
    },
    [template, state],
  );
  return {
    page,
    update: (changes) =>
      page.evaluate((changes) => void Object.assign(window.state, changes), changes),
  };
}
