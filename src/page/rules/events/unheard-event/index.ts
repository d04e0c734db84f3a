import {
  deref,
  type ElementRecord,
  evidenceOf,
  type Fault,
  isConnected,
  isInsideOwn,
  isNode,
  Kind,
  lastHeard,
  listenerAdded,
  now,
  Quota,
  type RuleContext,
  type RuleMeta,
  type Sending,
  sendingEvent,
  sourceOnce,
} from '../../kit.ts';
import { noteListener, offThePath, onThePath, waitingElement } from './out-of-reach.ts';
import type { Unheard } from './unheard.ts';
import { handlerInVain, wrongName } from './wrong-name.ts';

export const meta: RuleMeta = {
  id: 'unheard-event',
  severity: 'warning',
  title: 'Listener cannot hear its event',
  theme: 'events',
  ofUse: true,
  needsLoad: true,
};

const MOST_KINDS = 2000;
/** Of each class and type. */
const MOST_CASES = 5;

function examine(unheard: Unheard): Fault[] {
  const { type, definition, id, moment, evidence } = unheard;
  const target = deref(unheard.target);
  // It has been sent again, or by another way.
  if (!target || (lastHeard(type) > moment && !unheard.delegated)) return [];
  const reason = unheard.delegated
    ? handlerInVain(unheard, target)
    : (onThePath(unheard, target) ?? wrongName(unheard, target) ?? offThePath(unheard, target));
  return reason ? [{ ...reason, tag: definition.name, subject: type, elements: [id], evidence: () => [evidence] }] : [];
}

/** What is sent on `window` or `document` outside any callback belongs to the component that waits for it. */
const ownerOf = ({ sender, type }: Sending): ElementRecord | undefined => sender ?? waitingElement(type);

export function create({ suspects }: RuleContext): void {
  const unheard = suspects(examine);
  const quota = new Quota<string>(MOST_CASES, MOST_KINDS);
  listenerAdded.on(noteListener);
  sendingEvent.on((sending) => {
    const { type, target, bubbles, composed, moment, heard } = sending;
    const record = heard && type !== 'change' ? undefined : ownerOf(sending);
    if (!record?.definition) return;
    const { id, definition } = record;
    const key = `event ${definition.id} ${type}`;
    if (!quota.take(key)) return;
    unheard.add({
      type,
      definition,
      id,
      target: new WeakRef(target),
      bubbles,
      composed,
      moment,
      delegated: heard,
      detached: isNode(target) && !isConnected(target),
      atStart: record.phase === 'new' || isInsideOwn(record, Kind.connected),
      evidence: evidenceOf('Dispatched', now(), id, sourceOnce(key)),
    });
  });
}
