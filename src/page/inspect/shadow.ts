import type { CallResult } from '../../protocol/calls/index.ts';
import { getAttribute, getter, rootMode } from '../ground/dom.ts';
import { shadowRootOf } from '../watch/observers.ts';
import { findIn } from './nodes.ts';
import { describeNode } from './values.ts';

const MOST_PARTS = 500;
const MOST_LEVELS = 10;

const OPTIONS = ['slotAssignment', 'delegatesFocus', 'clonable', 'serializable', 'referenceTarget'].map(
  (name) => [name, getter<ShadowRoot, string | boolean | null | undefined>(`ShadowRoot.${name}`)] as const,
);

/** The options that this browser has. */
export const describeRoot = (root: ShadowRoot): CallResult<'inspectElement'>['shadowRoot'] => ({
  mode: rootMode(root),
  options: OPTIONS.flatMap(([name, read]): [string, string][] => (read(root) == null ? [] : [[name, `${read(root)}`]])),
});

/** `exportparts="a, b: c"` gives `[a, a]` and `[b, c]`. */
function exportsOf(element: Element): [inner: string, outer: string][] {
  return (getAttribute(element, 'exportparts') ?? '').split(',', MOST_PARTS).flatMap((mapping): [string, string][] => {
    const [, inner, outer] = /^([^\s:]+)(?:\s*:\s*([^\s:]+))?$/.exec(mapping.trim()) ?? [];
    return inner ? [[inner, outer ?? inner]] : [];
  });
}

const partNames = (element: Element): string[] => getAttribute(element, 'part')?.match(/\S+/g) ?? [];

/** The element that an exported name stands for, or else the host that was to export it. */
function exportedNode(host: Element, name: string, level = 0): Element {
  const root = level < MOST_LEVELS && shadowRootOf(host);
  for (const element of root ? findIn(root, '[part], [exportparts]') : []) {
    if (partNames(element).includes(name)) return element;
    const mapping = exportsOf(element).find(([, outer]) => outer === name);
    if (mapping) return exportedNode(element, mapping[0], level + 1);
  }
  return host;
}

export function describeParts(host: Element, root: ShadowRoot): CallResult<'inspectParts'> {
  const onward = exportsOf(host);
  const all = findIn(root, '[part], [exportparts]').flatMap((element) => [
    ...partNames(element).map((name) => ({ name, element, inner: null })),
    ...exportsOf(element).map(([inner, name]) => ({ name, element, inner })),
  ]);
  const parts = all.slice(0, MOST_PARTS).map(({ name, element, inner }) => ({
    name,
    inner,
    node: describeNode(inner === null ? element : exportedNode(element, inner)),
    exportedAs: onward.filter(([from]) => from === name).map(([, outer]) => outer),
  }));
  return { parts, total: all.length };
}
