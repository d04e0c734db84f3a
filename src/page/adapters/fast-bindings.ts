import { apply, isArray, isObject, ownKeys, SafeWeakMap } from '../ground/natives.ts';
import { field } from './reflect.ts';
import { beginRender, withChanged } from './renders.ts';
import { adaptedRecord, timed, type Wrap, wrapInherited } from './wrap.ts';

// After its first render, FAST updates each binding of a template by itself: an observer is told of a change
// (`handleChange`) and is run in the next frame (`call`). All of this is safe inside the page's calls.

const MOST_NESTED_VIEWS = 100;
const causes = new SafeWeakMap<object, string>();

const noteCause: Wrap = (handleChange) =>
  function (...args) {
    if (isObject(this)) causes.set(this, withChanged(causes.get(this) ?? '', args[1]));
    return apply(handleChange, this, args);
  };

/** The element whose template holds the binding. Inside `repeat` the source is an item, and the element its `parent`. */
function ownerOf(observer: unknown): unknown {
  const behavior = field(observer, 'sub1');
  const view = field(observer, 'controller') ?? field(behavior, 'controller') ?? behavior;
  let source = field(view, 'source');
  let context = field(view, 'context');
  for (let steps = 0; context && !adaptedRecord(source) && steps < MOST_NESTED_VIEWS; steps++) {
    source = field(context, 'parent');
    context = field(context, 'parentContext');
  }
  return source;
}

const timeUpdate = timed((observer) => {
  const names = causes.get(observer as object) ?? '';
  causes.delete(observer as object);
  return field(observer, 'last') === null ? undefined : beginRender(ownerOf(observer), names);
});

function watchObserver(subscriber: unknown): boolean {
  if (field(subscriber, 'needsQueue') === undefined) return false;
  wrapInherited(subscriber, 'handleChange', noteCause);
  wrapInherited(subscriber, 'call', timeUpdate);
  return true;
}

/** The observers' class is private, and is found among those that have subscribed to an element's properties. */
export function watchBindings(controller: unknown): void {
  const sets = field(field(controller, '_notifier') ?? controller, 'subscribers');
  const names = isObject(sets) ? ownKeys(sets) : [];
  for (let i = 0; i < names.length; i++) {
    const set = field(sets, names[i]!);
    const spilled = field(set, 'spillover');
    const subscribers = isArray(spilled) ? spilled : [field(set, 'sub1'), field(set, 'sub2')];
    for (let k = 0; k < subscribers.length; k++) if (watchObserver(subscribers[k])) return;
  }
}
