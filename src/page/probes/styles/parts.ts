import { getAttribute } from '../../ground/dom.ts';
import { shadowRootOf } from '../../watch/observers.ts';
import { selectIn, tokensOf } from './flat-tree.ts';

/** A host's `exportparts`. */
export const exportedParts = (host: Element): [inner: string, outer: string][] =>
  (getAttribute(host, 'exportparts') ?? '').split(',').flatMap((entry) => {
    const [inner = '', outer = inner] = entry.split(':').map((name) => name.trim());
    return inner ? [[inner, outer]] : [];
  });

/** What `::part()` reaches on a host, by name. A name that is exported, but that nothing has now, has no elements. */
export function partsOf(host: Element): Map<string, Element[]> {
  const parts = new Map<string, Element[]>();
  const add = (name: string, elements: Element[]): unknown =>
    parts.set(name, [...(parts.get(name) ?? []), ...elements]);
  const root = shadowRootOf(host);
  for (const element of root ? selectIn(root, '[part], [exportparts]') : []) {
    for (const name of tokensOf(element, 'part')) add(name, [element]);
    const exported = exportedParts(element);
    const inside = exported.length ? partsOf(element) : undefined;
    for (const [inner, outer] of exported) add(outer, inside!.get(inner) ?? []);
  }
  return parts;
}
