import {
  type Addition,
  definedAt,
  type DefinitionRecord,
  definitions,
  deref,
  evidenceOf,
  type Fault,
  functionName,
  instancesOf,
  isActive,
  type Listener,
  now,
  SafeSet,
  SafeWeakMap,
  sourceOf,
} from '../../kit.ts';
import { connectionsOf } from './connections.ts';
import { describeLeak, isInstanceCode } from './leak.ts';

// Listeners put on `window`, `document` or the body outside any element's event: after an `await`, in a timer or on a
// click. Their code tells the class but not the instance, so one has leaked when there are more than elements.

interface Loose {
  listener: Listener;
  target: WeakRef<object>;
  callback: WeakRef<object>;
  addedAt: number;
  /** The definitions that it has been compared with, and whether it is theirs. */
  belongs: WeakMap<DefinitionRecord, boolean>;
}

const MOST_LOOSE = 500;

const loose = new SafeSet<Loose>();

function belongsTo({ belongs, callback: reference, addedAt }: Loose, definition: DefinitionRecord): boolean {
  const callback = deref(reference);
  // Before any element was connected, `this` was the class.
  if (!callback || addedAt < connectionsOf(definition).firstAt) return false;
  if (!belongs.has(definition)) belongs.set(definition, isInstanceCode(callback, definition));
  return belongs.get(definition)!;
}

export function examineLoose(definition: DefinitionRecord): Fault[] {
  const byType = new Map<unknown, Loose[]>();
  for (const each of loose) {
    const { listener } = each;
    if (!isActive(listener) || !belongsTo(each, definition)) continue;
    byType.set(listener.siblings, [...(byType.get(listener.siblings) ?? []), each]);
  }
  // Subclasses share their base's code, so the elements of each class that has it count.
  const elementsWith = (each: Loose): number =>
    definitions.filter((other) => belongsTo(each, other)).flatMap(instancesOf).length;
  return [...byType.values()].flatMap((alike) => {
    const { listener, target, addedAt } = alike[0]!;
    const count = alike.length - elementsWith(alike[0]!) * perElement(alike);
    const on = deref(target);
    if (count <= 0 || !on) return [];
    const evidence: Fault['evidence'] = () => [evidenceOf('Added', addedAt), ...definedAt(definition)];
    return { ...describeLeak(listener.type, on), tag: definition.name, elements: [], count, evidence };
  });
}

/** One element may have several listeners for a type, each with its own code. */
function perElement(alike: Loose[]): number {
  const callbacks = alike.map(({ callback }) => deref(callback) as () => void);
  return new Set(callbacks.map((callback) => functionName(callback) + sourceOf(callback))).size;
}

export function noteLoose({ listener, target, callback }: Addition): void {
  if (loose.size >= MOST_LOOSE) loose.forEach((each) => isActive(each.listener) || loose.delete(each));
  if (loose.size >= MOST_LOOSE) return;
  const belongs = new SafeWeakMap<DefinitionRecord, boolean>();
  loose.add({ listener, target: new WeakRef(target), callback: new WeakRef(callback), addedAt: now(), belongs });
}

export const anyLoose = (): boolean => loose.size > 0;
