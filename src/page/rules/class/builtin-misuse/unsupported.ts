import {
  definedAt,
  type DefinitionRecord,
  type Fault,
  getAttribute,
  getPrototypeOf,
  hasOwn,
  isBuiltInPrototype,
  matches,
  method,
  placedRecords,
  queryDocument,
  queryRoot,
  shadowRootOf,
} from '../../kit.ts';

const create =
  method<(document: Document, namespace: string, tag: string, options: object) => Element>('Document.createElementNS');

/** Where `is` has a meaning, an element that is made with it waits for its definition. */
export const supportsBuiltIns = (): boolean =>
  !matches(create(document, 'http://www.w3.org/1999/xhtml', 'p', { is: 'ce-devtools-probe' }), ':defined');

function hasOrdinaryElement(name: string): boolean {
  const isOne = (element: Element): boolean =>
    getAttribute(element, 'is') === name && isBuiltInPrototype(getPrototypeOf(element)!);
  if (Array.from(queryDocument(document, '[is]')).some(isOne)) return true;
  for (const { element } of placedRecords.values()) {
    const root = shadowRootOf(element);
    if (root && Array.from(queryRoot(root, '[is]')).some(isOne)) return true;
  }
  return false;
}

/** For a definition with `extends`, in a browser that ignores it. */
export function examineUnsupported(definition: DefinitionRecord): Fault[] {
  const { name, extends: base } = definition;
  const isUsed = hasOrdinaryElement(name);
  // A polyfill tries such a definition first, and then brings its own `createElement`.
  if (!isUsed && hasOwn(document, 'createElement')) return [];
  const fault: Fault = {
    tag: name,
    message: `Customized built-ins are not supported in this browser, so \`<${base} is="${name}">\` stays an ordinary \`<${base}>\`.`,
    fix: `Make \`<${name}>\` an autonomous element around a \`<${base}>\`, or load a polyfill such as \`@ungap/custom-elements\` first.`,
    elements: [],
    // The page may be testing for support.
    weak: !isUsed,
    evidence: () => definedAt(definition),
  };
  return [fault];
}
