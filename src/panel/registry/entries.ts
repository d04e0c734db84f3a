import { Registry, type RegistryEntry } from '../../model/registry/registry.ts';
import type { Recording } from '../../model/recording/recording.ts';
import { showInstances } from '../elements/view-state.ts';
import { liveRecording } from '../state.ts';
import { tree } from '../tree.ts';

const registries = new WeakMap<Recording, Registry>();

export function entriesOf(recording: Recording): RegistryEntry[] {
  if (!registries.has(recording))
    registries.set(recording, new Registry(recording, recording === liveRecording ? tree : null));
  return registries.get(recording)!.entries();
}

export function matchesText({ name, definition }: RegistryEntry, text: string): boolean {
  return [name, definition?.className, definition?.library].some((each) => each?.toLowerCase().includes(text));
}

/** Filters the Elements tab by definition, not by name: in scoped registries one name can mean two classes. */
export function showInstancesOf({ name, document, definition }: RegistryEntry): void {
  showInstances(name, (node) => {
    if (node.document !== document.id) return false;
    return node.state === 'undefined' ? !definition && node.name === name : node.definition === definition?.id;
  });
}
