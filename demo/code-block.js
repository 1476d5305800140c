import { html, render } from 'lit';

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

/** Shows code with a copy button. */
export function showCode(container, code) {
  container.classList.add('code');
  render(
    html`<button
        aria-live="polite"
        @click=${({ target }) => copy(target, code)}
        @blur=${({ target }) => (target.textContent = 'Copy')}
      >
        Copy
      </button>
      <pre tabindex="0"><code>${colored(code)}</code></pre>`,
    container,
  );
}
