import { type Signal, signal } from '@preact/signals';
import * as v from 'valibot';

/** Every stored key starts with the version of its format. A later format takes another prefix and reads this one. */
const PREFIX = 'settings.v1/';

interface Setting {
  current: Signal<unknown>;
  restore(): void;
}

/**
 * Each setting is an entry of its own and is written only when the user changes it. So entries that this release does
 * not know or cannot read stay as they are, and two open panels do not undo each other's changes.
 */
export class SavedSettings {
  readonly #write: (key: string, value: unknown) => void;
  readonly #settings = new Map<string, Setting>();
  #stored: Record<string, unknown> = {};

  constructor(write: (key: string, value: unknown) => void) {
    this.#write = write;
  }

  /** Takes what the storage holds. Signals that were asked for earlier follow. */
  load(stored: Record<string, unknown>): void {
    this.#stored = stored;
    for (const setting of this.#settings.values()) setting.restore();
  }

  get<Value>(name: string, schema: v.GenericSchema<unknown, Value>, fallback: Value, origin?: string): Signal<Value> {
    const key = PREFIX + name + (origin === undefined ? '' : `@${origin}`);
    if (!this.#settings.has(key)) this.#settings.set(key, this.#create(key, schema, fallback));
    return this.#settings.get(key)!.current as Signal<Value>;
  }

  #create(key: string, schema: v.GenericSchema, fallback: unknown): Setting {
    const read = (): unknown => {
      const result = v.safeParse(schema, this.#stored[key]);
      return key in this.#stored && result.success ? result.output : fallback;
    };
    let known = read();
    const current = signal(known);
    current.subscribe((value) => {
      if (value !== known) this.#write(key, (known = value));
    });
    return { current, restore: () => void (current.value = known = read()) };
  }
}
