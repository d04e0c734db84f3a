import { type Signal, signal } from '@preact/signals';
import type * as v from 'valibot';
import { host } from './host.ts';
import { SavedSettings } from './saved-settings.ts';

/** Why settings could not be read or saved. */
export const settingsProblem = signal<string | null>(null);

const settings = new SavedSettings((key, value) => {
  host.storage.write(key, value).catch((error: Error) => (settingsProblem.value = error.message));
});

/**
 * A signal whose JSON value outlasts the panel: assign to it to save. One name always gives the same signal, so this may
 * be called at the top of a module or while rendering. With `origin` (see `pageOrigin`), each site has its own value.
 * Names are part of the saved format: never reuse one for another meaning.
 */
export function saved<Value>(
  name: string,
  schema: v.GenericSchema<unknown, Value>,
  fallback: NoInfer<Value>,
  origin?: string,
): Signal<Value> {
  return settings.get(name, schema, fallback, origin);
}

/** Done before the first render and before the session starts. */
export async function loadSettings(): Promise<void> {
  try {
    settings.load(await host.storage.read());
  } catch (error) {
    settingsProblem.value = `The saved settings could not be read: ${(error as Error).message}`;
  }
}
