import { isConnected } from '../ground/dom.ts';
import { deref, get, hasOwn, SafeWeakMap } from '../ground/natives.ts';
import { asPage } from '../record/spans.ts';
import type { Adapter } from './adapter.ts';
import { caller, entriesOf, field, prototypeWith } from './reflect.ts';
import { timeRender } from './renders.ts';
import { timed, wrapInherited, wrapOverrides } from './wrap.ts';
import { beginWrite } from './writes.ts';

// What the element has as `$.name` is in its local context, which Symbiote keeps in a global list.

const owners = new SafeWeakMap<object, WeakRef<Element>>();

/** The getter needs the constructor to have run, and makes a context, which only a disconnection frees. */
const contextOf = (element: Element): object | undefined =>
  hasOwn(element, 'init$') && isConnected(element) ? (asPage(() => get(element, 'localCtx')) as object) : undefined;

const timePublication = timed((context, args) => {
  const owner = owners.get(context as object);
  return owner && beginWrite(deref(owner), args[0], field(field(context, 'store'), args[0] as string), args[1]);
});

export const symbiote: Adapter = {
  name: 'Symbiote',
  matches: (definition) => !!prototypeWith(definition, 'localCtx', 'sharedCtx', 'set$'),
  watch: (definition) => wrapOverrides(definition, 'render', timeRender),
  meet(element) {
    const context = contextOf(element);
    if (!context) return false;
    owners.set(context, new WeakRef(element));
    wrapInherited(context, 'pub', timePublication);
    return true;
  },
  properties: () => [],
  state(_, element) {
    const context = contextOf(element);
    return entriesOf(field(context, 'store')).map(([name, value]) => ({
      name,
      value,
      write: caller(context, 'pub', name),
    }));
  },
  refresher: (element, name) => caller(element, 'notify', name),
};
