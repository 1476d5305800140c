import 'flash-on';
import { createApp, ref } from 'vue';

const template = `<flash-on class="big signed" :trigger="count" effect="trend" @play-end="plays++">
  {{ count }} in the basket
</flash-on>
<div class="row">
  <button @click="count++">Add</button>
  <button @click="count--" :disabled="!count">Remove</button>
</div>
<p class="note">Plays ended: {{ plays }}</p>`;

const app = createApp({ template, setup: () => ({ count: ref(3), plays: ref(0) }) });
app.config.compilerOptions.isCustomElement = (tag) => tag === 'flash-on';
app.mount('#app');
document.querySelector('#template').textContent = template;
