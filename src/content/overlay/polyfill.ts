interface PolyfilledRegistry extends CustomElementRegistry {
  polyfillWrapFlushCallback(wrapper: () => void): void;
}

/**
 * Replaces `customElements` in this world, where it is null (Chrome) or the page's own registry (Firefox). All that the
 * polyfill patches is this world's view of the DOM: a wrapper in Chrome, an Xray in Firefox.
 */
export async function installPolyfill(): Promise<void> {
  // The polyfill reads its options from the registry that it finds, which must not be the page's.
  const options = { forcePolyfill: true, noDocumentConstructionObserver: true };
  Object.defineProperty(window, 'customElements', { value: options, configurable: true });
  // @ts-expect-error The package declares no types for its entry, which exports nothing.
  await import('@webcomponents/custom-elements');
  // A flush would walk the whole page, and upgrade those of its elements that have our names.
  (window.customElements as PolyfilledRegistry).polyfillWrapFlushCallback(() => {});
}

/**
 * The polyfill wants a prototype that is `instanceof Object`. In Firefox the DOM's prototypes descend from the page's
 * `Object` instead of this world's, so for the length of the call ours accepts any object.
 */
export function define(name: string, type: CustomElementConstructor): void {
  const isObject = (value: unknown): boolean => Object(value) === value;
  Object.defineProperty(Object, Symbol.hasInstance, { value: isObject, configurable: true });
  try {
    window.customElements.define(name, type);
  } finally {
    Reflect.deleteProperty(Object, Symbol.hasInstance);
  }
}
