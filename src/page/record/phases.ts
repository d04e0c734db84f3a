import { Kind } from '../../protocol/events.ts';
import { instantiated } from './constructors.ts';
import { began, ended } from './spans.ts';

/** Keeps each record's `phase`. Start it after the rules, which read the phase that an event finds. */
export function watchPhases(): void {
  instantiated.on(({ record }) => (record!.phase = 'new'));
  began[Kind.connected]!.on(({ record }) => {
    if (record && record.phase !== 'removed') record.phase = 'connected';
  });
  ended[Kind.connected]!.on(({ record }) => {
    if (record) record.phase = 'connected';
  });
  ended[Kind.disconnected]!.on(({ record }) => {
    if (record) record.phase = 'removed';
  });
}
