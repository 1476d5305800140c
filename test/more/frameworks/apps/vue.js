import { createApp, nextTick, reactive } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';

export async function start(root, initial, onEnd) {
  const state = reactive(initial);
  const view = (template) => ({ template, setup: () => ({ state, onEnd }) });
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [
      { path: '/', component: view('<p>Home</p>') },
      {
        path: '/detail',
        component: view(`
          <flash-on id="routed" :trigger="state.value">Price</flash-on>
          <flash-on id="routed-text" watch><b>Price</b> {{ state.value }}</flash-on>`),
      },
    ],
  });
  const app = createApp(
    view(`
      <flash-on id="bound" :trigger="state.value" :duration="state.duration" @play-end="onEnd">Price</flash-on>
      <flash-on id="text" watch effect="trend">{{ state.value }}</flash-on>
      <flash-on id="alarm" :while="state.heat > 90" storage="local">Hot</flash-on>
      <flash-on id="fed" :source="state.source">{{ state.note }}</flash-on>
      <flash-on v-if="state.shown" id="conditional" :trigger="state.value">Price</flash-on>
      <p v-for="row in state.rows" :key="row.id">
        <flash-on :id="row.id" :trigger="row.value">{{ row.value }}</flash-on>
      </p>
      <router-view />`),
  );
  app.config.compilerOptions.isCustomElement = (tag) => ['flash-on', 'blink-on'].includes(tag);
  app.use(router).mount(root);
  await router.isReady();
  return {
    update: (changes) => (Object.assign(state, changes), nextTick()),
    navigate: (path) => router.push(path),
    unmount: () => app.unmount(),
  };
}
