import type { Declaration, Reference } from './declarations.ts';
import type { ElementDocs, Entry, EntryKind } from './manifest.ts';

const MOST_BASES = 100;

/** Generators write one module as `/src/a.js`, `./src/a.ts` or `src/a`. */
const moduleKey = (path: string): string => path.replace(/^\.?\/|\.[cm]?[jt]sx?$/g, '');

export type Resolve = (reference: Reference, from: string) => Declaration | undefined;

/** Paths are often wrong after a build, so a name that only one declaration has is enough. */
export function resolverOf(declarations: Declaration[]): Resolve {
  const byPath = new Map<string, Declaration>();
  const byName = new Map<string | undefined, Declaration | undefined>();
  for (const each of declarations) {
    byPath.set(`${moduleKey(each.module)}#${each.name}`, each);
    byName.set(each.name, byName.has(each.name) ? undefined : each);
  }
  return ({ name, module, package: foreign }, from) =>
    byPath.get(`${moduleKey(module ?? (foreign ? '#' : from))}#${name}`) ?? (foreign ? undefined : byName.get(name));
}

/** The declaration and all that it inherits from, nearest first. */
function lineage(declaration: Declaration, resolve: Resolve, found = new Set<Declaration>()): Set<Declaration> {
  found.add(declaration);
  for (const reference of declaration.bases.slice(0, MOST_BASES)) {
    const base = resolve(reference, declaration.module);
    if (base && !found.has(base) && found.size < MOST_BASES) lineage(base, resolve, found);
  }
  return found;
}

const withoutGaps = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

/** An override keeps what it does not restate, such as the description. */
export function docsOf(tag: string, declaration: Declaration, resolve: Resolve): ElementDocs {
  const classes = [...lineage(declaration, resolve)];
  const merged = (kind: EntryKind): Entry[] => {
    const byName = new Map<string, Entry>();
    for (const entry of classes.flatMap(({ entries }) => entries[kind])) {
      byName.set(entry.name, { ...withoutGaps(entry), ...byName.get(entry.name) });
    }
    return [...byName.values()];
  };
  return withoutGaps({
    tag,
    description: declaration.description,
    deprecated: declaration.deprecated,
    attributes: merged('attributes'),
    properties: merged('properties'),
    methods: merged('methods'),
    events: merged('events'),
    slots: merged('slots'),
    parts: merged('parts'),
    cssProperties: merged('cssProperties'),
    cssStates: merged('cssStates'),
  });
}
