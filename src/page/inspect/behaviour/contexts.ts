import type { CallResult } from '../../../protocol/calls/index.ts';
import { groupBy } from '../../ground/group-by.ts';
import { hasProvided, requestsOf } from '../../probes/traffic/contexts.ts';
import { preview } from '../../record/preview.ts';
import { placedRecords } from '../../tree/mirror.ts';
import { MOST_SHOWN } from '../nodes.ts';
import { describeNode, shorten } from '../values.ts';
import { describeEventTarget } from './targets.ts';

const nameOf = (key: unknown): string => shorten(preview(key));

/** A provider keeps no list: its consumers are found among the elements that are in the page now. */
function consumersOf(provider: Element): { key: unknown; element: Element }[] {
  return (hasProvided(provider) ? placedRecords.values() : []).flatMap(({ element }) =>
    [...(requestsOf(element) ?? [])]
      .filter(([, answered]) => answered?.deref() === provider)
      .map(([key]) => ({ key, element })),
  );
}

export function describeContexts(element: Element): CallResult<'inspectContexts'> {
  const requested = [...(requestsOf(element) ?? [])].map(([key, answered]) => {
    const gone = { type: 'unknown', text: 'an element that is gone' } as const;
    const provider = answered?.deref();
    return { context: nameOf(key), provider: provider ? describeEventTarget(provider) : answered ? gone : null };
  });
  const provided = Array.from(
    groupBy(consumersOf(element), ({ key }) => key),
    ([key, all]) => ({
      context: nameOf(key),
      consumers: all.slice(0, MOST_SHOWN).map((each) => describeNode(each.element)),
      total: all.length,
    }),
  );
  return { requested, provided: provided.slice(0, MOST_SHOWN) };
}
