/** Leaves out the browser's own roots, such as a video's controls. */
const POSSIBLE_HOSTS = /-|^(article|aside|blockquote|body|div|footer|h[1-6]|header|main|nav|p|section|span)$/;

/** A root for the overlay, of which the hook knows nothing. */
export const attachPrivateRoot = (host: Element): ShadowRoot => host.attachShadow({ mode: 'closed' });

/** Any element's shadow root, closed ones too: a power that only extensions have. */
export function anyShadowRoot(element: Element): ShadowRoot | null {
  if (!POSSIBLE_HOSTS.test(element.localName) || element.namespaceURI !== 'http://www.w3.org/1999/xhtml') return null;
  // Firefox has the property; Chrome has the function.
  if ('openOrClosedShadowRoot' in element) return element.openOrClosedShadowRoot as ShadowRoot | null;
  return element.shadowRoot ?? chrome.dom.openOrClosedShadowRoot(element as HTMLElement);
}
