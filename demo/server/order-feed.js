import { STATIC_NOTE } from './static-note.js';

// Without `hx-status`, htmx 4 would replace the figures with the server's error page.
const POLL = `hx-get="/orders" hx-trigger="every 1s" hx-swap="innerHTML" hx-config="timeout:5000"
  hx-status:4xx="swap:none" hx-status:5xx="swap:none"`;
const dollars = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });

/** A Vite plugin that renders a simulated shop's figures into server.html, and afresh at /orders. */
export function orderFeed() {
  const shop = { orders: 42, revenue: 1204.5, queue: 6 };

  function advance() {
    if (shop.queue < 3 || (shop.queue < 9 && Math.random() < 0.5)) {
      shop.orders++;
      shop.queue++;
      shop.revenue += 8 + Math.random() * 60;
    } else {
      shop.queue--;
    }
  }

  const figure = (id, label, value) =>
    `<div><dt>${label}</dt><dd><flash-on id="${id}" watch effect="trend">${value}</flash-on></dd></div>`;
  const render = () =>
    figure('orders', 'Orders', shop.orders) +
    figure('revenue', 'Revenue', dollars.format(shop.revenue)) +
    figure('queue', 'To pack', shop.queue);

  return {
    name: 'order-feed',
    configureServer({ middlewares }) {
      middlewares.use('/orders', (_request, response) => {
        advance();
        response.setHeader('content-type', 'text/html').end(render());
      });
    },
    transformIndexHtml(html, { server, originalUrl = '' }) {
      const paused = originalUrl.includes('paused');
      const figures = `<dl class="figures" ${server && !paused ? POLL : ''}>${render()}</dl>`;
      const control = paused
        ? '<a href="?">Resume updates</a>'
        : '<a href="?paused">Pause updates</a>';
      return html.replace('<!-- figures -->', figures + (server ? control : STATIC_NOTE));
    },
  };
}
