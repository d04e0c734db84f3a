// Wrong on purpose. These classes are defined after the page is parsed, in the order of its cards.

class GardenSign extends HTMLElement {
  constructor() {
    super();
    this.textContent = 'Keep off the grass';
  }
}
customElements.define('garden-sign', GardenSign);

class RainGauge extends HTMLElement {
  connectedCallback() {
    this.innerHTML = '<meter max="50" aria-label="Rain"></meter>';
  }
  set millimetres(value) {
    this.querySelector('meter').value = value;
  }
}
customElements.define('rain-gauge', RainGauge);
const gauge = document.createElement('rain-gauge');
try {
  gauge.millimetres = 30;
} catch (error) {
  reportError(error);
}
document.querySelector('#gauges').append(gauge);

class PlantTag extends HTMLElement {
  static observedAttributes = ['genus', 'species'];
  attributeChangedCallback() {
    this.innerHTML = `<i>${this.getAttribute('genus')} ${this.getAttribute('species')}</i>`;
  }
}
customElements.define('plant-tag', PlantTag);

document.querySelector('soil-probe').moisture = 42;
class SoilProbe extends HTMLElement {
  set moisture(percent) {
    this.textContent = `${percent}% moist`;
  }
}
customElements.define('soil-probe', SoilProbe);

class GardenerGreeting extends HTMLElement {}
customElements.define('gardener-greeting', GardenerGreeting);
GardenerGreeting.prototype.connectedCallback = function () {
  this.textContent = 'Good morning';
};

class FlowerPot extends HTMLElement {
  static observedAttributes = ['potSize'];
  attributeChangedCallback(_name, _oldValue, size) {
    this.textContent = `${size} cm`;
  }
}
customElements.define('flower-pot', FlowerPot);

class CareNote extends HTMLElement {
  static observedAttributes = ['care'];
  attributeChangedCallback(_name, _oldValue, care) {
    this.textContent = care;
  }
}
customElements.define('care-note', CareNote);
document.querySelector('care-note').setAttribute('care', { water: 'daily' });

class HeatDial extends HTMLElement {
  static observedAttributes = ['degrees'];
  attributeChangedCallback(_name, _oldValue, degrees) {
    if (degrees < 40) this.setAttribute('degrees', Number(degrees) + 1);
    else this.textContent = `${degrees} °C`;
  }
}
customElements.define('heat-dial', HeatDial);

class RowMarker extends HTMLElement {
  connectedCallback() {
    this.append('Carrots. ');
  }
}
customElements.define('row-marker', RowMarker);
const marker = document.querySelector('row-marker');
marker.parentNode.append(marker);

class SunShade extends HTMLElement {
  connectedCallback() {
    window.addEventListener('resize', () => (this.textContent = `${innerWidth} px of shade`));
  }
}
customElements.define('sun-shade', SunShade);
document.querySelector('sun-shade').remove();

class SeedPacket extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = '<slot name="title">No title</slot>';
  }
}
customElements.define('seed-packet', SeedPacket);

const schedule = document.createElement('template');
schedule.append('Every morning');
class WaterSchedule extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).append('Water: ', schedule.content.cloneNode(true));
  }
}
customElements.define('water-schedule', WaterSchedule);

document.addEventListener('harvest', () => console.log('Time to harvest'));
class HarvestBell extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = '<button part="button">Ring</button>';
    const button = this.shadowRoot.querySelector('button');
    button.addEventListener('click', () => button.dispatchEvent(new CustomEvent('harvest', { bubbles: true })));
  }
}
customElements.define('harvest-bell', HarvestBell);
document.querySelector('harvest-bell').shadowRoot.querySelector('button').click();

customElements.define('garden-rake', class extends HTMLElement {});
try {
  customElements.define('garden-rake', class extends HTMLElement {});
} catch (error) {
  reportError(error);
}

class WaterButton extends HTMLButtonElement {}
customElements.define('water-button', WaterButton, { extends: 'button' });

class RaisedBed extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).textContent = 'Eight by three';
  }
}
customElements.define('raised-bed', RaisedBed);

class SeedAmount extends HTMLElement {
  constructor() {
    super();
    this.attachShadow({ mode: 'open' }).innerHTML = '<label>Packets <input type="number" value="2"></label>';
  }
}
customElements.define('seed-amount', SeedAmount);

class PlantPot extends HTMLElement {
  connectedCallback() {
    this.textContent = '◡';
    this.style.marginRight = `${this.offsetWidth / 4}px`;
  }
}
customElements.define('plant-pot', PlantPot);
document.querySelector('#pots').innerHTML = '<plant-pot></plant-pot>'.repeat(12);
