import { type Signal, signal } from '@preact/signals';
import type * as v from 'valibot';
import browser from 'webextension-polyfill';
import { SavedSettings } from './saved-settings.ts';

/** Why settings could not be read or saved. */
export const settingsProblem = signal<string | null>(null);

/** Holds until the window is known not to be private. */
let isPrivate = true;

/** The panel's own context need not be private where its tab is. Firefox gives a panel no `tabs`. */
async function inspectsPrivateWindow(): Promise<boolean> {
  if (browser.extension.inIncognitoContext) return true;
  try {
    return (await browser.tabs.get(browser.devtools.inspectedWindow.tabId)).incognito;
  } catch {
    return false;
  }
}

/** DevTools closes without warning, so no write may wait here for another. The browser keeps their order. */
async function write(key: string, value: unknown): Promise<void> {
  if (isPrivate) {
    settingsProblem.value = 'Nothing is saved from a private window: changed settings hold until DevTools closes.';
    return;
  }
  try {
    await browser.storage.local.set({ [key]: value });
  } catch (error) {
    settingsProblem.value = `A setting holds only until DevTools closes, as it could not be saved: ${(error as Error).message}`;
  }
}

const settings = new SavedSettings((key, value) => void write(key, value));

/**
 * A signal whose JSON value outlasts DevTools: assign to it to save. One name always gives the same signal, so this may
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
  isPrivate = await inspectsPrivateWindow();
  try {
    settings.load(await browser.storage.local.get(null));
  } catch (error) {
    settingsProblem.value = `The saved settings could not be read: ${(error as Error).message}`;
  }
}
