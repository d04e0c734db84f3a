import type { RuleId } from '../../../protocol/rules.ts';
import { NODE_STATES, NodeFlag } from '../../../protocol/tree.ts';
import { SafeWeakMap } from '../../agent/natives.ts';
import { defineFinished } from '../../record/define.ts';
import type { DefinitionRecord } from '../../record/definition-record.ts';
import { placedRecords, recordPlaced, waitingRecords } from '../../tree/mirror.ts';
import { factsOf } from '../../tree/patches.ts';
import { type Fault, report } from '../findings.ts';
import { Suspects } from '../suspects.ts';

// When a constructor fails for the parser or `createElement`, the page gets another, failed element in place of the one
// that it worked on. That is the one in the tree, so it joins the finding.

const FAILED = NODE_STATES.indexOf('failed');

const causes = new SafeWeakMap<DefinitionRecord, { rule: RuleId; fault: Fault }>();

/** Reports what a constructor did, as the reason why its elements fail. */
export function reportConstruction(rule: RuleId, definition: DefinitionRecord, fault: Fault): void {
  report(rule, fault);
  if (rule !== 'constructor-threw' && causes.get(definition)?.rule === 'constructor-threw') return;
  // The evidence has been taken, and may hold the element.
  causes.set(definition, { rule, fault: { ...fault, count: 0, evidence: noEvidence } });
}

const noEvidence: Fault['evidence'] = () => [];

/** `unexplained` speaks for those whose constructor was not seen to run. */
export function watchFailedElements(rule: RuleId, unexplained?: (definition: DefinitionRecord) => Fault): void {
  const suspects = new Suspects<number>(rule, (id) => {
    const record = placedRecords.get(id);
    const { state, definition } = record ? factsOf(record) : {};
    if (state !== 'failed' || !definition) return [];
    const cause = causes.get(definition);
    const fault = cause ? cause.rule === rule && cause.fault : unexplained?.(definition);
    return fault ? [{ ...fault, elements: [id] }] : [];
  });
  recordPlaced.on(({ id, flags }) => {
    if ((flags & NodeFlag.stateMask) === FAILED) suspects.add(id);
  });
  if (!unexplained) return;
  defineFinished.on(({ name, class: type }) => {
    if (!hook.standIns?.byReal.has(type as object)) waitingRecords.get(name)?.forEach(({ id }) => suspects.add(id));
  });
}
