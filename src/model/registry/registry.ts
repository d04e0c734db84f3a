import type { Definition } from '../../protocol/definition.ts';
import type { Micros } from '../../protocol/events.ts';
import type { RecordedDocument } from '../recording/recorded-document.ts';
import type { Recording } from '../recording/recording.ts';
import type { ElementTree } from '../tree/element-tree.ts';
import { Usage } from './usage.ts';

/** `undefined` is a name that elements use and no registry has; `failed` is a `define` that threw. */
export type EntryStatus = 'used' | 'unused' | 'undefined' | 'failed';

export interface RegistryEntry {
  key: string;
  document: RecordedDocument;
  name: string;
  /** Null for a name that was never defined. */
  definition: Definition | null;
  status: EntryStatus;
  /** In the page now, or for a trace those that have events. */
  instances: number;
  /** How long the first element waited for the definition; null if none did, or it is unknown. */
  waited: Micros | null;
}

/** The definitions and undefined names of a live page, given its tree, or of a trace. */
export class Registry {
  readonly #recording: Recording;
  readonly #tree: ElementTree | null;
  readonly #usage: Usage;

  constructor(recording: Recording, tree: ElementTree | null) {
    this.#recording = recording;
    this.#tree = tree;
    this.#usage = new Usage(recording.events, !tree);
  }

  entries(): RegistryEntry[] {
    const { documents } = this.#recording;
    this.#usage.update(documents);
    return [...documents.values()]
      .filter(({ open }) => open || !this.#tree)
      .flatMap((document) => [
        ...Array.from(document.definitions.values(), (definition) => this.#defined(document, definition)),
        ...this.#undefinedNames(document),
      ]);
  }

  #defined(document: RecordedDocument, definition: Definition): RegistryEntry {
    const { id, name, definedAt, firstSeenAt, error } = definition;
    const withEvents = this.#usage.elements(document.id, id);
    const instances = this.#tree ? (this.#tree.documents.get(document.id)?.instances.get(id) ?? 0) : withEvents;
    const used = instances > 0 || withEvents > 0 || firstSeenAt !== null;
    const status = error === null ? (used ? 'used' : 'unused') : 'failed';
    const waited = definedAt === null || firstSeenAt === null ? null : Math.max(0, definedAt - firstSeenAt);
    return { key: `${document.id}:${id}`, document, name, definition, status, instances, waited };
  }

  #undefinedNames(document: RecordedDocument): RegistryEntry[] {
    const waiting = this.#tree?.documents.get(document.id)?.waiting ?? [];
    return Array.from(waiting, ([name, instances]) => ({
      key: `${document.id}/${name}`,
      document,
      name,
      definition: null,
      status: 'undefined',
      instances,
      waited: null,
    }));
  }
}
