import type { Session } from '../../src/model/session.ts';
import type { Batch } from '../../src/protocol/batch.ts';
import type { Definition } from '../../src/protocol/definition.ts';
import {
  Field,
  FIELD_COUNT,
  type KindName,
  KINDS,
  textIndexOf,
  VALUE_TYPES,
  valueTypeOf,
} from '../../src/protocol/events.ts';
import type { Finding } from '../../src/protocol/finding.ts';

export interface PlainEvent {
  kind: KindName;
  /** The definition's name; empty without one. */
  tag: string;
  element: number;
  document: number;
  depth: number;
  name: string;
  /** Strings, numbers, booleans, null and undefined as themselves; an object as its preview; undefined for none. */
  oldValue: unknown;
  newValue: unknown;
  /** Microseconds since the document's time origin. */
  start: number;
  /** Microseconds, or -1 if untimed. */
  duration: number;
  stack: string;
}

function plainValue(ref: number, strings: string[]): unknown {
  const text = strings[textIndexOf(ref)];
  const type = VALUE_TYPES[valueTypeOf(ref)];
  const plain = { none: undefined, undefined, null: null, number: Number(text), boolean: text === 'true' };
  return type in plain ? plain[type] : text;
}

/** All that a session has received, in every document, as plain data for `expect.poll`. */
export class Recorder {
  readonly session: Session;
  readonly events: PlainEvent[] = [];
  readonly #definitions = new Map<string, Definition & { document: number }>();
  readonly #findings = new Map<number, (Finding & { document: number })[]>();

  constructor(session: Session) {
    this.session = session;
    session.batchReceived.on(({ document, batch }) => this.#take(document.id, batch));
    session.documentClosed.on(({ id }) => this.#findings.delete(id));
  }

  get definitions() {
    return [...this.#definitions.values()];
  }

  /** Of the documents that are open now. */
  get findings() {
    return [...this.#findings.values()].flat();
  }

  /** Events as `kind tag name`, such as `attribute x-a open` or `connected x-a`: all, or those of some kinds. */
  lines(...kinds: KindName[]): string[] {
    return this.events
      .filter(({ kind }) => kinds.length === 0 || kinds.includes(kind))
      .map(({ kind, tag, name }) => [kind, tag, name].filter(Boolean).join(' '));
  }

  /** Forgets the events so far. */
  clear(): void {
    this.events.length = 0;
  }

  /** Ends the session, as closing DevTools does. */
  stop(): void {
    this.session.stop();
  }

  #take(document: number, { definitions, findings, events, strings }: Batch): void {
    for (const each of definitions) this.#definitions.set(`${document} ${each.id}`, { ...each, document });
    if (findings)
      this.#findings.set(
        document,
        findings.map((finding) => ({ ...finding, document })),
      );
    for (let offset = 0; offset < events.length; offset += FIELD_COUNT) {
      const row = events.subarray(offset);
      this.events.push({
        kind: KINDS[row[Field.kind]],
        tag: this.#definitions.get(`${document} ${row[Field.definition]}`)?.name ?? '',
        element: row[Field.element],
        document,
        depth: row[Field.depth],
        name: strings[row[Field.name]],
        oldValue: plainValue(row[Field.oldValue], strings),
        newValue: plainValue(row[Field.newValue], strings),
        start: row[Field.start],
        duration: row[Field.duration],
        stack: strings[row[Field.stack]],
      });
    }
  }
}
