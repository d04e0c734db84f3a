import {
  type Addition,
  currentSpan,
  documentElement,
  ended,
  isConnected,
  isNode,
  isWithin,
  Kind,
  listenerAdded,
  parentNode,
  type RuleContext,
  type RuleMeta,
} from '../../kit.ts';
import { countConnections } from './connections.ts';
import { anyLoose, examineLoose, noteLoose } from './loose.ts';
import { examineOwned, leftBehindBy, noteOwned } from './owned.ts';

export const meta: RuleMeta = {
  id: 'leaked-listener',
  severity: 'warning',
  title: 'Listener outlives its element',
  theme: 'lifetime',
  needsLoad: true,
};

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

export function create({ suspects }: RuleContext): void {
  const owned = suspects(examineOwned);
  const loose = suspects(examineLoose);
  countConnections();
  listenerAdded.on(noteListener);
  ended[Kind.disconnected]!.on(({ record, definition, start }) => {
    if (!record || !definition) return;
    leftBehindBy(record, start, (each) => owned.add(each));
    if (anyLoose()) loose.add(definition);
  });
}
