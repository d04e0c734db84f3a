import {
  type Addition,
  classSource,
  type DefinitionRecord,
  deref,
  type ElementRecord,
  evidenceOf,
  type Fault,
  isActive,
  isConnected,
  type Listener,
  listenersAreWrapped,
  now,
  SafeMap,
  SafeWeakMap,
  type SourceLocation,
  sourceOnce,
} from '../../kit.ts';
import { connectionsOf } from './connections.ts';
import { describeLeak, isHeldBy, isInstanceCode, outlives } from './leak.ts';

// Listeners added during one of an element's own events. That alone does not make them the element's: the first
// instance often installs one listener that all share, and that is meant to stay.

interface Owned {
  listener: Listener;
  id: number;
  definition: DefinitionRecord;
  element: WeakRef<Element>;
  target: WeakRef<object>;
  callback: WeakRef<object>;
  source: SourceLocation | null;
  addedAt: number;
  disconnectedAt: number;
}

const MOST_PER_ELEMENT = 100;

const ownedBy = new SafeWeakMap<ElementRecord, Owned[]>();
/** How many listeners of each type a definition's elements have added. */
const additions = new SafeWeakMap<DefinitionRecord, Map<string, number>>();
let anyOwned = false;

/** The class itself calls `addEventListener` for the type, and not under a condition such as "the first time". */
function isAlwaysAdded(type: string, definition: DefinitionRecord): boolean {
  const source = classSource(definition);
  const at = Math.max(...['"', "'", '`'].map((quote) => source.indexOf(`addEventListener(${quote}${type}${quote}`)));
  if (at < 0) return false;
  const before = source
    .slice(Math.max(0, at - 200), at)
    .split(/(?:Callback|constructor)\s*\(/)
    .at(-1)!;
  return !/\bif\s*\(|&&|\|\||\?\?/.test(before);
}

export function examineOwned(owned: Owned): Fault[] {
  const { listener, definition, id } = owned;
  const [element, target, callback] = [deref(owned.element), deref(owned.target), deref(owned.callback)];
  if (!isActive(listener) || !target || !callback || (element && isConnected(element))) return [];
  if (!outlives(target, definition, listener.siblings.size > 1)) return [];
  const isOwn = (element && isHeldBy(element, callback)) || isInstanceCode(callback, definition);
  const isHabit = additions.get(definition)!.get(listener.type)! > 1 || isAlwaysAdded(listener.type, definition);
  // Other instances have done without one.
  if (!isOwn && !isHabit && connectionsOf(definition).count > 1) return [];
  const fault: Fault = {
    ...describeLeak(listener.type, target),
    tag: definition.name,
    elements: [id],
    weak: !isOwn && (!isHabit || listenersAreWrapped()),
    evidence: () => [
      evidenceOf('Added', owned.addedAt, id, owned.source),
      evidenceOf('Disconnected', owned.disconnectedAt, id),
    ],
  };
  return [fault];
}

export function noteOwned(record: ElementRecord, definition: DefinitionRecord, addition: Addition): void {
  const { listener, target, callback } = addition;
  const counts = additions.get(definition) ?? new SafeMap<string, number>();
  additions.set(definition, counts.set(listener.type, (counts.get(listener.type) ?? 0) + 1));
  const before = ownedBy.get(record) ?? [];
  const kept: Owned[] = [
    {
      listener,
      id: record.id,
      definition,
      element: new WeakRef(record.element),
      target: new WeakRef(target),
      callback: new WeakRef(callback),
      source: sourceOnce(`listener ${definition.id} ${listener.type}`),
      addedAt: now(),
      disconnectedAt: 0,
    },
  ];
  for (let i = 0; i < before.length && i < MOST_PER_ELEMENT; i++) {
    if (isActive(before[i]!.listener)) kept[kept.length] = before[i]!;
  }
  ownedBy.set(record, kept);
  anyOwned = true;
}

export function leftBehindBy(record: ElementRecord, time: number, suspect: (owned: Owned) => void): void {
  const all = anyOwned ? ownedBy.get(record) : undefined;
  for (let i = 0; all && i < all.length; i++) {
    all[i]!.disconnectedAt = time;
    if (isActive(all[i]!.listener)) suspect(all[i]!);
  }
}
