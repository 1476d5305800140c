import { LitElement, css, html } from 'lit';

/** Its own `<flash-on>` holds nothing but a slot. */
class OwnPanel extends LitElement {
  render() {
    return html`<flash-on><slot></slot></flash-on>`;
  }
}

class OwnChip extends LitElement {
  static styles = css`
    span {
      display: inline-block;
      padding: 6px 14px;
      border-radius: 1em;
      color: white;
      background: rebeccapurple;
    }
  `;

  render() {
    return html`<span><slot></slot></span>`;
  }
}

class OwnClosed extends OwnChip {
  static shadowRootOptions = { mode: 'closed' };

  render() {
    return html`<span>Closed <slot></slot></span>`;
  }
}

customElements.define('own-panel', OwnPanel);
customElements.define('own-chip', OwnChip);
customElements.define('own-closed', OwnClosed);
