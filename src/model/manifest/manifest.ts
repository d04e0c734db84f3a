import * as v from 'valibot';

// What is kept of a Custom Elements Manifest: only what the inspector shows. This is also the saved form.

const optionalText = v.optional(v.string());

const entrySchema = v.object({
  name: v.string(),
  description: optionalText,
  /** For a method, its signature. */
  type: optionalText,
  default: optionalText,
  /** The reason, which may be empty. */
  deprecated: optionalText,
  /** The property that an attribute goes with. */
  property: optionalText,
});
const entries = v.array(entrySchema);

const elementSchema = v.object({
  tag: v.string(),
  description: optionalText,
  deprecated: optionalText,
  attributes: entries,
  properties: entries,
  methods: entries,
  events: entries,
  slots: entries,
  parts: entries,
  cssProperties: entries,
  cssStates: entries,
});

const manifestSchema = v.object({
  /** The file's name, or the URL. */
  source: v.string(),
  elements: v.array(elementSchema),
  /** How many incomplete entries were left out. */
  skipped: v.number(),
});

/** The setting that holds an origin's manifests. A later form takes another name, and reads this one. */
export const MANIFESTS_SETTING = 'manifests.v1';
export const manifestsSchema = v.array(manifestSchema);

export type Entry = v.InferOutput<typeof entrySchema>;
export type ElementDocs = v.InferOutput<typeof elementSchema>;
export type Manifest = v.InferOutput<typeof manifestSchema>;
export type EntryKind = Exclude<keyof ElementDocs, 'tag' | 'description' | 'deprecated'>;

/** Characters of JSON for one origin. All sites and settings share the extension's storage, 10 MB in Chrome. */
export const MOST_SAVED = 2_000_000;
export const TOO_MUCH = `The descriptions are too large to keep: the limit is ${MOST_SAVED / 1e6} MB for a site.`;

/** The newer manifest takes over the tags that both describe. */
export function addManifest(manifests: readonly Manifest[], added: Manifest): Manifest[] {
  const tags = new Set(added.elements.map(({ tag }) => tag));
  const others = manifests.map((each) => ({ ...each, elements: each.elements.filter(({ tag }) => !tags.has(tag)) }));
  const all = [...others.filter(({ elements }) => elements.length), added];
  if (JSON.stringify(all).length > MOST_SAVED) throw new Error(TOO_MUCH);
  return all;
}

export const docsOfTag = (manifests: readonly Manifest[], name: string): ElementDocs | undefined =>
  manifests.flatMap(({ elements }) => elements).find(({ tag }) => tag === name);

/**
 * The declared slots, under the names that the shadow tree has for them. A manifest's `default` is the unnamed slot,
 * unless the tree has only one that is really called so.
 */
export function declaredSlots(docs: ElementDocs | undefined, present: string[]): Entry[] {
  const slots = docs?.slots ?? [];
  const [only, another] = slots.filter(({ name }) => name === '' || name === 'default');
  const name = present.includes('default') && !present.includes('') ? 'default' : '';
  return slots.map((slot) => (slot === only && !another ? { ...slot, name } : slot));
}

export const entryOf = (docs: ElementDocs | undefined, kind: EntryKind, name: string): Entry | undefined =>
  docs?.[kind].find((entry) => entry.name === name);
