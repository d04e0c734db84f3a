import { Kind } from '../../protocol/events.ts';
import type { EventStore } from './event-store.ts';

const MAX_CAUSES = 100;

export interface CauseLink {
  event: number;
  /** `during`: the effect is nested in this event. `after`: this change of a property asked for the render. */
  relation: 'during' | 'after';
  /** How many changed properties lie between the first effect and this cause. */
  level: number;
}

/** The latest write to each property that a render names, since the element's render before. */
function writesBehind(events: EventStore, render: number): number[] {
  const names = new Set(events.name(render).split(', '));
  const history = events.historyOf({ document: events.document(render), element: events.element(render) });
  const writes: number[] = [];
  for (let at = history.indexOf(render) - 1; at >= 0 && names.size; at--) {
    const event = history[at]!;
    if (events.kind(event) === Kind.render) break;
    if (events.kind(event) === Kind.property && names.delete(events.name(event))) writes.push(event);
  }
  return writes;
}

/** Why an event happened, nearest cause first. Each write behind a render is followed by its own causes. */
export function causesOf(events: EventStore, effect: number): CauseLink[] {
  const links: CauseLink[] = [];
  const seen = new Set<number>();
  const follow = (event: number, relation: CauseLink['relation'], level: number): void => {
    if (event < 0 || seen.has(event) || links.length >= MAX_CAUSES) return;
    seen.add(event);
    links.push({ event, relation, level });
    explain(event, relation === 'after' ? level + 1 : level);
  };
  const explain = (event: number, level: number): void => {
    follow(events.parent(event), 'during', level);
    if (events.kind(event) !== Kind.render || !events.name(event) || links.length >= MAX_CAUSES) return;
    for (const write of writesBehind(events, event)) follow(write, 'after', level);
  };
  explain(effect, 0);
  return links;
}

/** The render that directly made this change, as through a binding in its template; -1 if none did. */
export function renderThatWrote(events: EventStore, change: number): number {
  const isChange = (event: number): boolean =>
    events.kind(event) === Kind.attribute || events.kind(event) === Kind.property;
  if (!isChange(change)) return -1;
  let cause = events.parent(change);
  // An element passes a bound attribute on to its property, and the reverse.
  while (cause >= 0 && isChange(cause) && events.element(cause) === events.element(change))
    cause = events.parent(cause);
  return cause >= 0 && events.kind(cause) === Kind.render ? cause : -1;
}
