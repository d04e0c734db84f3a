const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];

class WeatherOutlook extends HTMLElement {
  static observedAttributes = ['temperatures'];

  constructor() {
    super();
    this.attachShadow({ mode: 'open' });
  }

  get temperatures() {
    return this.getAttribute('temperatures')?.split(' ').map(Number) ?? [];
  }

  attributeChangedCallback() {
    const columns = this.temperatures.map(
      (degrees, day) => `<div>${degrees}°<span style="height: ${degrees * 2.6}px"></span>${DAYS[day % 5]}</div>`,
    );
    this.shadowRoot.innerHTML = `
      <style>
        div { display: grid; flex: 1; place-content: end center; justify-items: center; }
        span { width: 1.6rem; border-radius: 6px; background: linear-gradient(var(--warm), var(--accent)); }
      </style>
      ${columns.join('')}`;
  }
}

customElements.define('weather-outlook', WeatherOutlook);
