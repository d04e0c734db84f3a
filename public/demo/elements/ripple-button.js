class RippleButton extends HTMLButtonElement {
  constructor() {
    super();
    this.addEventListener('click', () => {
      this.animate({ boxShadow: ['0 0 0 0 #3fb97f99', '0 0 0 10px #3fb97f00'] }, 400);
    });
  }
}

customElements.define('ripple-button', RippleButton, { extends: 'button' });
