import {
  after,
  eventTarget,
  evidenceOf,
  getAttribute,
  getter,
  isBuiltInType,
  now,
  onArrival,
  Quota,
  type RuleContext,
  type RuleMeta,
  SafeWeakMap,
  sendingEvent,
  shadowRootOf,
  sourceOnce,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'doubled-event',
  severity: 'warning',
  title: 'Event arrives twice',
  theme: 'events',
  needsLoad: true,
};

/** Of each class and type. */
const MOST_TRIES = 3;
const MOST_KINDS = 2000;

export function create({ report }: RuleContext): void {
  const quota = new Quota<string>(MOST_TRIES, MOST_KINDS);
  /** When each event that a script dispatched set out. */
  const moments = new SafeWeakMap<Event, number>();
  const createdAt = getter<Event, number>('Event.timeStamp');

  sendingEvent.on(({ event, type, target, sender, heard, moment }) => {
    moments.set(event, moment);
    if (sender?.element !== target || !sender.definition || !shadowRootOf(sender.element)) return;
    if (!heard && !(isBuiltInType(type) && getAttribute(sender.element, `on${type}`))) return;
    const { id, definition } = sender;
    const key = `again ${definition.id} ${type}`;
    if (!quota.take(key)) return;
    const evidence = evidenceOf('Dispatched again', now(), id, sourceOnce(key));
    const sentAt = createdAt(event);
    const stopWaiting = onArrival(target, type, (other) => {
      const isEarlier = moments.has(other) ? moments.get(other)! < moment : createdAt(other) <= sentAt;
      // One from a child in the light DOM is that child's own.
      if (!isEarlier || eventTarget(other) !== target) return;
      report({
        tag: definition.name,
        subject: type,
        message: `The element dispatches \`${type}\` again on itself, though the original is composed and gets out too. Listeners run twice.`,
        fix: 'Let the original through, or call `stopPropagation()` on it before sending another.',
        elements: [id],
        evidence: () => [evidence],
      });
    });
    after(0, stopWaiting);
  });
}
