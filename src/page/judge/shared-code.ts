import type { Finding } from '../../protocol/finding.ts';
import type { SourceLocation } from '../../protocol/stack.ts';
import { groupBy } from '../ground/group-by.ts';
import { ownValue } from '../ground/natives.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { customPrototypes } from '../record/describe-definition.ts';
import { functionName } from '../record/preview.ts';

export interface SharedCode {
  definition: DefinitionRecord;
  /** The same value for the same code: a place as text, or the prototype that has it. */
  place: unknown;
}

type Case = Finding & { shared: SharedCode | undefined };

const MOST_LISTED = 30;

export const codeAt = (definition: DefinitionRecord, source: SourceLocation | null): SharedCode | undefined =>
  source ? { definition, place: `${source.url}:${source.line}:${source.column}` } : undefined;

/** The nearest class that all extend. A mixin makes a class for each, so those go by their names. */
function commonBase(definitions: DefinitionRecord[]): string | undefined {
  const [first, ...others] = definitions.map((definition) =>
    customPrototypes(definition).map((prototype) => functionName(ownValue(prototype, 'constructor'))),
  );
  return first!.find((name) => name && others.every((names) => names.includes(name)));
}

function merge(cases: Case[]): Finding {
  const { shared: _, ...first } = cases.toSorted((a, b) => (a.tag < b.tag ? -1 : 1))[0]!;
  if (cases.length === 1) return first;
  const base = commonBase(cases.map(({ shared }) => shared!.definition));
  const tags = cases.map(({ tag }) => `\`${tag}\``).toSorted();
  const more = tags.length > MOST_LISTED ? ` and ${tags.length - MOST_LISTED} more` : '';
  const origin = base ? `It comes from the class \`${base}\`, which these extend` : 'These share that code';
  return {
    ...first,
    message: `${first.message} ${origin}: ${tags.slice(0, MOST_LISTED).join(', ')}${more}.`,
    count: cases.reduce((sum, { count }) => sum + count, 0),
    elements: cases.flatMap(({ elements }) => elements).slice(0, 10_000),
  };
}

/** One cause is one finding, however many tags it shows under. */
export function mergeShared(cases: Case[]): Finding[] {
  const byPlace = groupBy(cases, (each) => each.shared?.place ?? each);
  return [...byPlace.values()]
    .flatMap((atPlace) => [...groupBy(atPlace, ({ rule, severity, message }) => rule + severity + message).values()])
    .map(merge);
}
