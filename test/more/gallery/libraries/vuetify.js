import { createApp } from 'vue';
import { createVuetify } from 'vuetify/dist/vuetify.esm.js';
import 'vuetify/dist/vuetify.css';

const vuetify = createVuetify({ theme: { defaultTheme: document.documentElement.dataset.theme } });
addEventListener('DOMContentLoaded', () => {
  for (const host of document.querySelectorAll('flash-on')) createApp({}).use(vuetify).mount(host);
});
