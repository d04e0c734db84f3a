import { classSource, type DefinitionRecord, hasLiteral } from '../kit.ts';

/** An event whose type is a template or a variable. */
const MAKES_UP_NAMES = /Event\((?:`[^`]*\$\{|[\w$.]+\s*[+,])/;

/**
 * The class's text has the name elsewhere than in a listener, or makes up names, in the part that `textOf` gives.
 * Needs the original built-ins.
 */
export function maySend(definition: DefinitionRecord | undefined, type: string, textOf = classSource): boolean {
  if (!definition) return false;
  return (
    hasLiteral(classSource(definition).replace(/EventListener\([^,]*/g, ''), type) ||
    MAKES_UP_NAMES.test(textOf(definition))
  );
}
