import {
  definedAt,
  failed,
  type Failure,
  type Fault,
  Kind,
  type RuleContext,
  type RuleMeta,
  thrownAt,
} from '../../kit.ts';
import { reportConstruction, watchFailedElements } from '../failed-elements.ts';

export const meta: RuleMeta = {
  id: 'constructor-threw',
  severity: 'error',
  title: 'Constructor threw',
  theme: 'exceptions',
  needsLoad: true,
};

const FOR_GOOD = 'The element has failed for good: it is never upgraded again, and gets no callbacks.';
const FIX =
  'Mend the exception, and create a new element. A constructor cannot count on attributes, children or a parent: read those in `connectedCallback`.';

function noteFailure(context: RuleContext, { kind, definition, record, threw, message, stack, time }: Failure): void {
  if ((kind !== Kind.construct && kind !== Kind.upgrade) || !definition || !threw) return;
  const element = record?.id ?? null;
  const fault: Fault = {
    tag: definition.name,
    message: `The constructor threw \`${message}\`. ${FOR_GOOD}`,
    fix: FIX,
    elements: element && kind === Kind.upgrade ? [element] : [],
    evidence: () => [thrownAt({ stack, time, element }), ...definedAt(definition)],
  };
  reportConstruction(context, definition, fault, true);
}

export function create(context: RuleContext): void {
  failed.on((failure) => noteFailure(context, failure));
  watchFailedElements(context, (definition) => ({
    tag: definition.name,
    message: `The constructor failed, with an exception that was not recorded. ${FOR_GOOD}`,
    fix: FIX,
    elements: [],
    evidence: () => definedAt(definition),
  }));
}
