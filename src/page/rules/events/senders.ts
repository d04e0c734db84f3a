import { classSource, type DefinitionRecord } from '../kit.ts';

/** The class's text has the name elsewhere than in a listener, or makes up names. Needs the original built-ins. */
export function maySend(definition: DefinitionRecord | undefined, type: string): boolean {
  const source = definition ? classSource(definition) : '';
  return hasLiteral(source.replace(/EventListener\([^,]*/g, ''), type) || /Event\((?:`[^`]*\$\{|[\w$.]+\s*[+,])/.test(source);
}
