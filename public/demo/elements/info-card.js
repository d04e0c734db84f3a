class InfoCard extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = `
      <style>
        :host { display: flex; flex-direction: column; gap: 0.75rem; padding: 1rem 1.25rem; background: var(--card);
          border: 1px solid var(--line); border-radius: 14px; box-shadow: 0 1px 3px #0000000d; }
        div { flex: 1; }
        slot[name='footer'] { color: var(--muted); }
      </style>
      <slot name="heading"></slot>
      <div><slot></slot></div>
      <slot name="footer"></slot>`;
  }
}

customElements.define('info-card', InfoCard);
