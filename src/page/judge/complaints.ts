import { instancesOf } from '../probes/instances.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import type { ElementRecord } from '../record/elements.ts';
import { definedAt } from './evidence.ts';
import type { Fault } from './findings.ts';

/** The part of a fault that says what is wrong, and not whose it is. */
export type Complaint = Pick<Fault, 'subject' | 'message' | 'fix' | 'weak' | 'shared'>;

/** A fault of one defined element, with its definition as the evidence. */
export const againstElement = ({ id, definition }: ElementRecord, complaint: Complaint): Fault => ({
  ...complaint,
  tag: definition!.name,
  elements: [id],
  evidence: () => definedAt(definition),
});

/** A fault of all the elements of a class. For our own tasks. */
export const againstClass = (definition: DefinitionRecord, complaint: Complaint): Fault => ({
  ...complaint,
  tag: definition.name,
  elements: instancesOf(definition),
  evidence: () => definedAt(definition),
});
