import { Kind } from '../../../protocol/events.ts';
import type { Span } from '../../record/spans.ts';
import { definedAt, happening } from '../evidence.ts';
import { report } from '../findings.ts';

/** Handlers that agree in the end, such as a property and its attribute, do so in far fewer rounds. */
export const ROUNDS = 20;

export const STOP_ON_EQUAL =
  'Do not write a value that the handler itself reacts to, or return early when it has not changed.';

export const describeHandler = ({ kind, name }: Span): string =>
  kind === Kind.attribute ? `The callback for the attribute \`${name}\`` : `The setter of \`${name}\``;

export function reportLoop({ record, definition }: Span, message: string, fix: string): void {
  if (!record || !definition) return;
  report('update-loop', {
    tag: definition.name,
    message,
    fix,
    elements: [record.id],
    evidence: () => [happening(`Round ${ROUNDS}`, record.id), ...definedAt(definition)],
  });
}
