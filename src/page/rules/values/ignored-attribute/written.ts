import { type DefinitionRecord, SafeSet, SafeWeakMap } from '../../kit.ts';

const written = new SafeWeakMap<DefinitionRecord, Set<string>>();

/** An element that writes its own attribute, or whose property is set too, has it only for show. */
export function noteWritten(definition: DefinitionRecord, name: string): void {
  const names = written.get(definition);
  if (names) names.add(name);
  else written.set(definition, new SafeSet<string>().add(name));
}

export const wasWritten = (definition: DefinitionRecord, name: string): boolean => !!written.get(definition)?.has(name);
