import './level-meter.js';
import './ripple-button.js';

class PlantBed extends HTMLElement {
  static observedAttributes = ['moisture'];

  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = `
      <style>
        :host { display: grid; grid-template-columns: 5rem 1fr 2.8rem auto; align-items: center; gap: 0.6rem;
          padding: 0.2rem 0; }
        span { color: var(--muted); font-variant-numeric: tabular-nums; }
      </style>
      <slot></slot>
      <level-meter aria-label="Moisture"></level-meter>
      <span></span>
      <button is="ripple-button" part="button">Water</button>`;
    this.shadowRoot.querySelector('button').addEventListener('click', () => this.water());
  }

  get moisture() {
    return Number(this.getAttribute('moisture'));
  }

  set moisture(percent) {
    this.setAttribute('moisture', percent);
  }

  attributeChangedCallback() {
    this.shadowRoot.querySelector('level-meter').value = this.moisture;
    this.shadowRoot.querySelector('span').textContent = `${this.moisture}%`;
  }

  water() {
    this.moisture = Math.min(100, this.moisture + 30);
    this.dispatchEvent(new CustomEvent('bed-watered', { bubbles: true, detail: { name: this.textContent } }));
  }
}

customElements.define('plant-bed', PlantBed);
