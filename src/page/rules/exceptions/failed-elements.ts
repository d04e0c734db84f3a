import {
  defineFinished,
  type DefinitionRecord,
  factsOf,
  type Fault,
  hasStandIn,
  NODE_STATES,
  NodeFlag,
  placedRecords,
  recordPlaced,
  type RuleContext,
  SafeWeakMap,
  waitingRecords,
} from '../kit.ts';

// When a constructor fails for the parser or `createElement`, the page gets another, failed element in place of the one
// that it worked on. That is the one in the tree, so it joins the finding.

const FAILED = NODE_STATES.indexOf('failed');

const causes = new SafeWeakMap<DefinitionRecord, { context: RuleContext; threw: boolean; fault: Fault }>();

/** Reports what a constructor did, as the reason why its elements fail. */
export function reportConstruction(
  context: RuleContext,
  definition: DefinitionRecord,
  fault: Fault,
  threw = false,
): void {
  context.report(fault);
  if (!threw && causes.get(definition)?.threw) return;
  // The evidence has been taken, and may hold the element.
  causes.set(definition, { context, threw, fault: { ...fault, count: 0, evidence: noEvidence } });
}

const noEvidence: Fault['evidence'] = () => [];

/** `unexplained` speaks for those whose constructor was not seen to run. */
export function watchFailedElements(context: RuleContext, unexplained?: (definition: DefinitionRecord) => Fault): void {
  const suspects = context.suspects((id: number) => {
    const record = placedRecords.get(id);
    const { state, definition } = record ? factsOf(record) : {};
    if (state !== 'failed' || !definition) return [];
    const cause = causes.get(definition);
    const fault = cause ? cause.context === context && cause.fault : unexplained?.(definition);
    return fault ? [{ ...fault, elements: [id] }] : [];
  });
  recordPlaced.on(({ id, flags }) => {
    if ((flags & NodeFlag.stateMask) === FAILED) suspects.add(id);
  });
  if (!unexplained) return;
  defineFinished.on(({ name, class: type }) => {
    if (!hasStandIn(type)) waitingRecords.get(name)?.forEach(({ id }) => suspects.add(id));
  });
}
