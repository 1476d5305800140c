import { mount } from 'svelte';
import Shop from './Shop.svelte';

mount(Shop, { target: document.querySelector('#app') });
window.ready = true;
