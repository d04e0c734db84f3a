import { getAttribute, getter, isElement, isHtml, isNode, localName, matches, method } from '../ground/dom.ts';
import { exec, getPrototypeOf, includes, isObject, ownValue, SafeWeakMap } from '../ground/natives.ts';
import { Signal } from '../ground/signal.ts';
import type { DefinitionRecord } from './definition-record.ts';
import { definitionOfElement } from './definitions.ts';
import { isKnownBuiltIn } from './registries.ts';

/**
 * What the agent knows of a custom element, defined or not, or of an element that holds a frame. A record keeps its
 * element alive: hold on to its `id`, never to the record.
 */
export class ElementRecord {
  readonly id: number;
  readonly element: Element;
  readonly holdsFrame: boolean;
  definition: DefinitionRecord | undefined = undefined;
  /** In a constructor the browser calls no `attributeChangedCallback`. */
  constructing = false;
  /** As of its last event; undefined before the first. */
  connected: boolean | undefined = undefined;
  /** For the rules: `new` until its first connection, `removed` from a disconnection until the end of the next connection. */
  phase: 'unknown' | 'new' | 'connected' | 'removed' = 'unknown';
  /** A rule wants all of its events. */
  followed = false;
  attributeObserver: MutationObserver | undefined = undefined;
  /** What each setter was last given, where the getter may have side effects. */
  written: Map<string, unknown> | undefined = undefined;

  // Its place in the panel's tree. The links are cleared when it leaves, so that they keep no element alive.
  placed = false;
  /** The walk has come to it at some time. */
  walked = false;
  flags = 0;
  /** The name that it is waiting for, while placed and not defined. */
  waitsFor: string | undefined = undefined;
  parent: ElementRecord | undefined = undefined;
  firstChild: ElementRecord | undefined = undefined;
  previousSibling: ElementRecord | undefined = undefined;
  nextSibling: ElementRecord | undefined = undefined;

  constructor(id: number, element: Element, holdsFrame: boolean) {
    this.id = id;
    this.element = element;
    this.holdsFrame = holdsFrame;
  }
}

export const recordCreated = new Signal<ElementRecord>();
/** The record's `definition` has been set, which happens once. */
export const recordDefined = new Signal<ElementRecord>();

const records = new SafeWeakMap<object, ElementRecord>();
let lastId = 0;

const outerHTML = getter<Element, string>('Element.outerHTML');
const registryGetName = method<(registry: object, type: unknown) => string | null>('CustomElementRegistry.getName');

/** The name under which the element is or would be defined; empty for an ordinary element. */
export function customNameOf(element: Element): string {
  const tag = localName(element);
  if (includes(tag, '-')) return tag;
  const is = getAttribute(element, 'is');
  if (is) return is;
  // `createElement(tag, { is })` sets no attribute; only serializing shows the name.
  if (!matches(element, ':defined')) return exec(/^<[^\s>]+ is="([^"]*)"/, outerHTML(element))?.[1] ?? '';
  const type = ownValue(getPrototypeOf(element) ?? {}, 'constructor');
  return (typeof type === 'function' && registryGetName(hook.globals.customElements, type)) || '';
}

export const knownRecord = (value: unknown): ElementRecord | undefined => records.get(value as object);

function create(element: Element, holdsFrame: boolean): ElementRecord {
  const record = new ElementRecord(++lastId, element, holdsFrame);
  records.set(element, record);
  recordCreated.emit(record);
  return record;
}

/** For an element that is known to be a custom element. Without `definition`, its prototype is asked. */
export function customRecord(element: Element, definition?: DefinitionRecord): ElementRecord {
  const record = records.get(element) ?? create(element, false);
  if (record.definition) return record;
  record.definition = definition ?? definitionOfElement(element, customNameOf);
  if (record.definition) recordDefined.emit(record);
  return record;
}

const mayBeCustom = (tag: string, element: Element): boolean =>
  includes(tag, '-') &&
  isHtml(element) &&
  !exec(/^(annotation-xml|color-profile|missing-glyph|font-face(-src|-uri|-format|-name)?)$/, tag);

/** The record of any element that belongs in the tree, made on first sight. */
export function treeRecord(element: Element): ElementRecord | undefined {
  const known = records.get(element);
  if (known) return known;
  const definition = definitionOfElement(element, customNameOf);
  if (definition) return customRecord(element, definition);
  const tag = localName(element);
  // A polyfill's waiting elements are `:defined` natively, and a waiting `is=` element has an ordinary tag.
  if (mayBeCustom(tag, element) || !matches(element, ':defined')) return create(element, false);
  return tag === 'iframe' || tag === 'frame' ? create(element, true) : undefined;
}

/** The record of a value from the page, if that is an element of a custom class. Never throws. */
export function recordOfInstance(value: unknown): ElementRecord | undefined {
  const known = records.get(value as object);
  if (known?.definition) return known;
  try {
    // Most are ordinary elements, which their prototype alone tells.
    if (!isObject(value) || isKnownBuiltIn(getPrototypeOf(value)) || !isNode(value) || !isElement(value))
      return undefined;
    const definition = definitionOfElement(value, customNameOf);
    return definition && customRecord(value, definition);
  } catch {
    // A class's prototype, or a proxy of an element.
    return undefined;
  }
}
