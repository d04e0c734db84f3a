// The build puts this in the place of src/content/shadow-roots.ts, which uses an extension's powers.
import { closedRootOf } from '../start.ts';

/** Taken before the hook is installed. */
const { attachShadow } = Element.prototype;

export const attachPrivateRoot = (host: Element): ShadowRoot => attachShadow.call(host, { mode: 'closed' });

export const anyShadowRoot = (element: Element): ShadowRoot | null =>
  element.shadowRoot ?? closedRootOf(element) ?? null;
