import { html, render } from 'lit';
import { live } from 'lit/directives/live.js';

/** Splitting at this leaves tag names and quoted values at the odd places. */
const TOKEN = /((?<=<\/?)[\w-]+|"[^"]*"|'[^']*')/;

const colored = (code) =>
  code
    .split(TOKEN)
    .map((part, i) =>
      i % 2 ? html`<span class=${/^["']/.test(part) ? 'value' : 'tag'}>${part}</span>` : part,
    );

async function copy(button, code) {
  try {
    await navigator.clipboard.writeText(code);
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard on an insecure origin.
    getSelection().selectAllChildren(button.parentNode.querySelector('code'));
    button.textContent = 'Selected';
  }
}

/** Shows code that runs as it is, with a copy button. */
export function showCode(container, code, { runsOnMini = false } = {}) {
  container.classList.add('code');
  render(
    html`<p class="note">${runsOnMini ? 'HTML · also runs on mini' : 'HTML'}</p>
      <button
        aria-live="polite"
        .textContent=${live('Copy')}
        @click=${({ target }) => copy(target, code)}
        @blur=${({ target }) => (target.textContent = 'Copy')}
      ></button>
      <pre tabindex="0"><code>${colored(code)}</code></pre>`,
    container,
  );
}
