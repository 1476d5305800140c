import { STATIC_NOTE } from './static-note.js';

const FORM = `<form class="row" method="post">
  <button class="primary" formaction="/cart/add">Add one</button>
  <button formaction="/cart/remove">Remove one</button>
</form>`;

/** A Vite plugin that renders a cart into cart.html, and changes it by post and redirect. */
export function cart() {
  let count = 3;

  return {
    name: 'cart',
    configureServer({ middlewares }) {
      middlewares.use('/cart/', ({ method, url }, response, next) => {
        if (method !== 'POST') return next();
        count = Math.max(0, count + (url === '/add' ? 1 : -1));
        response.writeHead(303, { location: '/cart.html' }).end();
      });
    },
    transformIndexHtml(html, { server }) {
      const text = `${count} ${count === 1 ? 'item' : 'items'}`;
      const counter = `<flash-on class="big" id="cart-count" watch remember effect="trend" duration="200ms, 1.2s">${text}</flash-on>`;
      return html.replace('<!-- cart -->', counter + (server ? FORM : STATIC_NOTE));
    },
  };
}
