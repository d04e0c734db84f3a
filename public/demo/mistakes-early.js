// Wrong on purpose. These classes are defined before the page is parsed.

class SeedLabel extends HTMLElement {
  constructor() {
    super();
    this.text = this.getAttribute('name').toUpperCase();
  }
}
customElements.define('seed-label', SeedLabel);

class SeedCount extends HTMLElement {
  connectedCallback() {
    this.attachShadow({ mode: 'open' }).innerHTML = `${this.children.length} seeds: <slot></slot>`;
  }
}
customElements.define('seed-count', SeedCount);
