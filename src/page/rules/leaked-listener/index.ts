import { Kind } from '../../../protocol/events.ts';
import { documentElement, isConnected, isNode, parentNode } from '../../agent/dom.ts';
import { currentSpan, ended } from '../../record/spans.ts';
import { type Addition, listenerAdded } from '../probes/listeners.ts';
import { isWithin } from '../probes/nodes.ts';
import { countConnections } from './connections.ts';
import { noteLoose, suspectLoose } from './loose.ts';
import { noteOwned, suspectOwned } from './owned.ts';

const isGlobal = (target: object): boolean =>
  target === window || target === document || (isNode(target) && parentNode(target) === documentElement(document));

function noteListener(addition: Addition): void {
  const { listener, target } = addition;
  if (listener.mayBeGone) return;
  const span = currentSpan();
  // During a dispatch, the code that runs is the listeners'.
  if (span?.record && span.definition && span.kind !== Kind.dispatch) {
    const goesWithIt = isNode(target) && (!isConnected(target) || isWithin(target, span.record.element));
    if (!goesWithIt) noteOwned(span.record, span.definition, addition);
  } else if (isGlobal(target)) noteLoose(addition);
}

export function leakedListener(): void {
  countConnections();
  listenerAdded.on(noteListener);
  ended[Kind.disconnected]!.on(({ record, definition, start }) => {
    if (!record || !definition) return;
    suspectOwned(record, start);
    suspectLoose(definition);
  });
}
