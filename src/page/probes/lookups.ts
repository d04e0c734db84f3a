import { apply } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { type ElementRecord, knownRecord } from '../record/elements.ts';
import { Probe } from './probe.ts';

/** The page has asked a registry for a name. Gives the name, and whether it was defined. */
export const nameLookedUp: Probe<string, boolean> = new Probe(() =>
  intercept(CustomElementRegistry.prototype, 'get', 'value', (original, self, args) => {
    const type = apply(original, self, args);
    if (typeof args[0] === 'string') nameLookedUp.emit(args[0], !!type);
    return type;
  }),
);

/** The page has read an element's `shadowRoot` and got null. Gives the element, and its record if it has one yet. */
export const rootMissed: Probe<Element, ElementRecord | undefined> = new Probe(() =>
  intercept<Element>(Element.prototype, 'shadowRoot', 'get', (original, element, args) => {
    const root = apply(original, element, args);
    if (!root) rootMissed.emit(element, knownRecord(element));
    return root;
  }),
);

/** The page has made an element with `createElement`. Gives the name as it was passed. */
export const elementCreated: Probe<Element, string> = new Probe(() =>
  intercept(Document.prototype, 'createElement', 'value', (original, self, args) => {
    const element = apply(original, self, args) as Element;
    if (typeof args[0] === 'string') elementCreated.emit(element, args[0]);
    return element;
  }),
);
