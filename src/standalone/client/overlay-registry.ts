// The overlay's polyfill must never run in the page's world, where it would replace the page's own registry. The build
// puts this file in its place, and gives the overlay's elements its `HTMLElement` and `customElements`.

interface Part extends Element {
  connectedCallback?(): void;
  disconnectedCallback?(): void;
  attributeChangedCallback?(name: string, old: string | null, value: string): void;
}

const { setAttribute, remove } = Element.prototype;
const types = new Map<string, CustomElementConstructor>();
let upgrading: Element;

/** A plain function, so that `super()` can give a subclass the element that is being upgraded. */
export function HTMLElement(): Element {
  return Object.setPrototypeOf(upgrading, (new.target as unknown as CustomElementConstructor).prototype as object);
}

HTMLElement.prototype = Object.assign(Object.create(Element.prototype) as object, {
  setAttribute(this: Part, name: string, value: string): void {
    const old = this.getAttribute(name);
    setAttribute.call(this, name, value);
    this.attributeChangedCallback?.(name, old, value);
  },
  remove(this: Part): void {
    remove.call(this);
    this.disconnectedCallback?.();
  },
});

export const customElements = {
  /** A part is connected only to fill itself with its own nodes, so once is enough. */
  upgrade(element: Element): void {
    upgrading = element;
    (new (types.get(element.localName)!)() as Part).connectedCallback?.();
  },
};

export const installPolyfill = (): Promise<void> => Promise.resolve();
export const define = (name: string, type: CustomElementConstructor): void => void types.set(name, type);
