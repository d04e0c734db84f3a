const LOW = 30;

class LevelMeter extends HTMLElement {
  #internals = this.attachInternals();
  #root = this.attachShadow({ mode: 'closed' });
  #value = 0;

  constructor() {
    super();
    this.#internals.role = 'meter';
    this.#root.innerHTML = `
      <style>
        :host { display: block; height: 8px; border-radius: 4px; background: var(--line); }
        div { height: 100%; border-radius: inherit; background: var(--accent); transition: width 0.4s; }
        :host(:state(low)) div { background: var(--warm); }
      </style>
      <div></div>`;
  }

  get value() {
    return this.#value;
  }

  set value(percent) {
    this.#value = percent;
    this.#internals.ariaValueNow = percent;
    this.#internals.states[percent < LOW ? 'add' : 'delete']('low');
    this.#root.querySelector('div').style.width = `${percent}%`;
  }
}

customElements.define('level-meter', LevelMeter);
