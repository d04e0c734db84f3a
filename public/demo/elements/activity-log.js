const ENTRIES_KEPT = 4;

class LogEntry extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = `
      <style>
        :host { display: flex; justify-content: space-between; gap: 1rem; padding: 0.2rem 0;
          border-bottom: 1px solid var(--line); }
        time { color: var(--muted); white-space: nowrap; }
      </style>
      <slot></slot>
      <time>${new Date().toLocaleTimeString()}</time>`;
  }

  connectedCallback() {
    this.animate({ opacity: [0, 1] }, 300);
  }
}

class ActivityLog extends HTMLElement {
  constructor() {
    super();
    this.attachInternals().role = 'log';
  }

  add(text) {
    const entry = document.createElement('log-entry');
    entry.textContent = text;
    this.prepend(entry);
    this.children[ENTRIES_KEPT]?.remove();
  }
}

customElements.define('log-entry', LogEntry);
customElements.define('activity-log', ActivityLog);
