import * as v from 'valibot';
import type { Entry, EntryKind } from './manifest.ts';

const LONGEST_TEXT = 2000;

// A field of the wrong type counts as absent, so that only an entry without a name is lost.
const lenient = <Output>(schema: v.GenericSchema<unknown, Output>): v.GenericSchema<unknown, Output | undefined> =>
  v.fallback(v.optional(schema), undefined);
const clean = (text: string): string => text.replace(/\r\n?/g, '\n').trim().slice(0, LONGEST_TEXT);
/** Long unions are written one member a line, each after a bar. */
const oneLine = (text: string): string =>
  clean(text)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/^\|\s*/, '');
const words = lenient(v.pipe(v.string(), v.transform(clean)));
const list = v.fallback(v.array(v.unknown()), []);
const type = lenient(v.object({ text: v.pipe(v.string(), v.transform(oneLine)) }));
const reference = v.object({ name: v.string(), module: words, package: words });
const described = { description: words, summary: words, deprecated: lenient(v.union([v.boolean(), v.string()])) };

const itemSchema = v.object({
  ...described,
  name: words,
  kind: words,
  privacy: words,
  static: lenient(v.boolean()),
  type,
  // The analyzer's plug-ins put the members of a type alias in one of these two.
  parsedType: type,
  expandedType: type,
  syntax: words,
  default: words,
  fieldName: words,
  parameters: lenient(v.array(v.object({ name: words, type, optional: lenient(v.boolean()) }))),
  return: lenient(v.object({ type })),
});
type Item = v.InferOutput<typeof itemSchema>;

const declarationSchema = v.object({
  ...described,
  name: words,
  tagName: words,
  superclass: lenient(reference),
  mixins: list,
  attributes: list,
  members: list,
  events: list,
  slots: list,
  cssParts: list,
  cssProperties: list,
  cssStates: list,
});
const moduleSchema = v.object({ path: words, declarations: list, exports: list });
const definitionSchema = v.object({
  kind: v.literal('custom-element-definition'),
  name: v.string(),
  declaration: reference,
});

export type Reference = v.InferOutput<typeof reference>;

export interface Declaration extends Pick<Entry, 'description' | 'deprecated'> {
  name: string | undefined;
  module: string;
  tagName: string | undefined;
  /** Nearest first. */
  bases: Reference[];
  entries: Record<EntryKind, Entry[]>;
}

function about(item: Pick<Item, keyof typeof described>): Pick<Entry, 'description' | 'deprecated'> {
  const { deprecated } = item;
  return {
    description: item.description || item.summary || undefined,
    deprecated: deprecated ? clean(deprecated === true ? '' : deprecated) : undefined,
  };
}

const isPrivate = ({ privacy, name }: Item): boolean => privacy === 'private' || !!name?.startsWith('#');

/** The default slot has an empty name or none, UI5's `default`, or the dash of a comment such as `@slot - Text`. */
function slotsFrom(items: Item[]): Entry[] {
  const hasUnnamed = items.some(({ name }) => !name);
  const isAlias = (name?: string): boolean => name === '-' || (name === 'default' && !hasUnnamed);
  return items.map((item) => entryFrom(isAlias(item.name) ? { ...item, name: '' } : item));
}

function signatureOf(method: Item): string {
  const typed = (name: string, text: string | undefined): string => (text ? `${name}: ${text}` : name);
  const parameters = (method.parameters ?? []).map((each) =>
    typed(`${each.name ?? ''}${each.optional ? '?' : ''}`, each.type?.text),
  );
  return clean(typed(`(${parameters.join(', ')})`, method.return?.type?.text));
}

function entryFrom(item: Item): Entry {
  const declaredType = item.parsedType?.text || item.expandedType?.text || item.type?.text || item.syntax;
  return {
    name: item.name ?? '',
    ...about(item),
    type: item.kind === 'method' ? signatureOf(item) : declaredType || undefined,
    default: item.default || undefined,
    property: item.fieldName || undefined,
  };
}

/** The declarations and definitions in a manifest's modules, with a count of what had to be skipped. */
export class Declarations {
  readonly all: Declaration[] = [];
  readonly definitions: { tag: string; declaration: Reference; module: string }[] = [];
  skipped = 0;

  constructor(modules: unknown[]) {
    for (const { path: module = '', declarations, exports } of this.#valid(moduleSchema, modules)) {
      for (const each of this.#valid(declarationSchema, declarations)) this.all.push(this.#read(each, module));
      for (const each of exports) {
        if (!v.is(v.pick(definitionSchema, ['kind']), each)) continue;
        for (const { name, declaration } of this.#valid(definitionSchema, [each])) {
          this.definitions.push({ tag: name, declaration, module });
        }
      }
    }
  }

  #read(declaration: v.InferOutput<typeof declarationSchema>, module: string): Declaration {
    const { name, tagName, superclass } = declaration;
    const declared = this.#items(declaration.members).filter((member) => !member.static);
    const members = declared.filter((member) => !isPrivate(member) && member.privacy !== 'protected');
    const privateNames = new Set(declared.filter(isPrivate).map((member) => member.name));
    const attributes = this.#items(declaration.attributes).filter(({ fieldName }) => !privateNames.has(fieldName));
    const entries = {
      // HTML folds the case of attribute names.
      attributes: attributes.map((item) => entryFrom({ ...item, name: item.name?.toLowerCase() })),
      properties: members.filter(({ kind }) => kind !== 'method').map(entryFrom),
      methods: members.filter(({ kind }) => kind === 'method').map(entryFrom),
      events: this.#items(declaration.events).map(entryFrom),
      slots: slotsFrom(this.#valid(itemSchema, declaration.slots)),
      parts: this.#items(declaration.cssParts).map(entryFrom),
      cssProperties: this.#items(declaration.cssProperties).map(entryFrom),
      cssStates: this.#items(declaration.cssStates).map(entryFrom),
    };
    // The schema lists mixins innermost first.
    const bases = [...this.#valid(reference, declaration.mixins).reverse(), ...(superclass ? [superclass] : [])];
    return { name, module, tagName, bases, entries, ...about(declaration) };
  }

  #items(values: unknown[]): Item[] {
    const items = this.#valid(itemSchema, values);
    const named = items.filter(({ name }) => name);
    this.skipped += items.length - named.length;
    return named;
  }

  #valid<Output>(schema: v.GenericSchema<unknown, Output>, values: unknown[]): Output[] {
    const valid = values.map((value) => v.safeParse(schema, value)).filter((result) => result.success);
    this.skipped += values.length - valid.length;
    return valid.map(({ output }) => output);
  }
}
