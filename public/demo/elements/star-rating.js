const STARS = [1, 2, 3, 4, 5];

class StarRating extends HTMLElement {
  static formAssociated = true;

  #internals = this.attachInternals();
  #value = 0;

  constructor() {
    super();
    this.#internals.role = 'group';
    this.attachShadow({ mode: 'open', delegatesFocus: true }).innerHTML = `
      <style>
        button { padding: 0 2px; border: 0; background: none; color: var(--line); font-size: 1.5rem; cursor: pointer; }
        .lit { color: var(--warm); }
      </style>
      ${STARS.map((stars) => `<button value="${stars}" aria-label="${stars} of 5">★</button>`).join('')}`;
    this.shadowRoot.addEventListener('click', ({ target }) => {
      this.value = Number(target.value);
      this.dispatchEvent(new Event('change', { bubbles: true }));
    });
  }

  get value() {
    return this.#value;
  }

  set value(stars) {
    this.#value = stars;
    this.#internals.setFormValue(String(stars));
    for (const button of this.shadowRoot.querySelectorAll('button')) {
      button.classList.toggle('lit', button.value <= stars);
      button.ariaPressed = Number(button.value) === stars;
    }
  }

  connectedCallback() {
    this.formResetCallback();
  }

  formResetCallback() {
    this.value = Number(this.getAttribute('value'));
  }
}

customElements.define('star-rating', StarRating);
