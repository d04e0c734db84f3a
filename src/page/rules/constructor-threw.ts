import { Kind } from '../../protocol/events.ts';
import { failed, type Failure } from '../record/exceptions.ts';
import { definedAt, thrownAt } from './evidence.ts';
import { reportConstruction, watchFailedElements } from './probes/failed-elements.ts';

const FOR_GOOD = 'The element has failed for good: it is never upgraded again, and gets no callbacks.';
const FIX =
  'Mend the exception, and create a new element. A constructor cannot count on attributes, children or a parent: read those in `connectedCallback`.';

function noteFailure({ kind, definition, record, threw, message, stack, time }: Failure): void {
  if ((kind !== Kind.construct && kind !== Kind.upgrade) || !definition || !threw) return;
  const element = record?.id ?? null;
  reportConstruction('constructor-threw', definition, {
    tag: definition.name,
    message: `The constructor threw \`${message}\`. ${FOR_GOOD}`,
    fix: FIX,
    elements: element && kind === Kind.upgrade ? [element] : [],
    evidence: () => [thrownAt({ stack, time, element }), ...definedAt(definition)],
  });
}

export function constructorThrew(): void {
  failed.on(noteFailure);
  watchFailedElements('constructor-threw', (definition) => ({
    tag: definition.name,
    message: `The constructor failed, with an exception that was not recorded. ${FOR_GOOD}`,
    fix: FIX,
    elements: [],
    evidence: () => definedAt(definition),
  }));
}
