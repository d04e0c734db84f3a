import { type DefinitionRecord, SafeSet, SafeWeakMap } from '../../kit.ts';

/** Of each class. An element can make up names of attributes. */
const MOST_NAMES = 1000;

const written = new SafeWeakMap<DefinitionRecord, Set<string>>();

/** An element that writes its own attribute, or whose property is set too, has it only for show. */
export function noteWritten(definition: DefinitionRecord, name: string): void {
  const names = written.get(definition);
  if (!names) written.set(definition, new SafeSet<string>().add(name));
  else if (names.size < MOST_NAMES) names.add(name);
}

/** Past the limit, any name may have been. */
export function wasWritten(definition: DefinitionRecord, name: string): boolean {
  const names = written.get(definition);
  return !!names && (names.has(name) || names.size >= MOST_NAMES);
}
