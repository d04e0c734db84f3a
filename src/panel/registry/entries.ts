import { Registry, type RegistryEntry } from '../../model/registry/registry.ts';
import type { Recording } from '../../model/recording/recording.ts';
import type { Located } from '../../model/sources/originals.ts';
import { type OriginalClass, ownerLabel } from '../../model/sources/place.ts';
import { showInstances } from '../elements/view-state.ts';
import { watchClass, watchDefinedIn } from '../sources/originals.ts';
import { liveRecording } from '../state.ts';
import { tree } from '../tree.ts';

const registries = new WeakMap<Recording, Registry>();

export function entriesOf(recording: Recording): RegistryEntry[] {
  if (!registries.has(recording))
    registries.set(recording, new Registry(recording, recording === liveRecording ? tree : null));
  return registries.get(recording)!.entries();
}

export const classOf = ({ document, definition }: RegistryEntry): OriginalClass | undefined =>
  definition ? watchClass(document, definition) : undefined;

export const placeOf = ({ document, definition }: RegistryEntry): Located | undefined =>
  definition ? watchDefinedIn(document, definition) : undefined;

export function packageOf(entry: RegistryEntry): string | undefined {
  const original = classOf(entry);
  return (original && ownerLabel(original)) || undefined;
}

export function matchesText(entry: RegistryEntry, text: string): boolean {
  if (!text) return true;
  return [entry.name, classOf(entry)?.className, entry.definition?.library, packageOf(entry)].some((each) =>
    each?.toLowerCase().includes(text),
  );
}

/** Filters the Elements tab by definition, not by name: in scoped registries one name can mean two classes. */
export function showInstancesOf({ name, document, definition }: RegistryEntry): void {
  showInstances(name, (node) => {
    if (node.document !== document.id) return false;
    return node.state === 'undefined' ? !definition && node.name === name : node.definition === definition?.id;
  });
}
