import { getter, isNode } from '../ground/dom.ts';
import { guarded } from '../ground/lifetime.ts';
import { apply, deref, get, isObject, isPrototypeOf, SafeMap, SafeWeakMap, SafeWeakSet } from '../ground/natives.ts';
import { intercept } from '../ground/patch.ts';
import { type Listener, listenerAdded } from './listeners.ts';
import { onDemand, Probe } from './probe.ts';

/** Something that goes on until the page stops it. It keeps nothing of the page's alive. */
export interface Resource {
  /** `setInterval`, or the name of its class. */
  kind: string;
  /** The call that stops it. */
  stop: string;
  stopped: boolean;
  /** What an observer observes, or the connection itself. */
  target: WeakRef<object> | undefined;
  /** A connection's listener. Removing that is a way to let go of a connection that others share. */
  listener?: Listener;
}

const MOST_INTERVALS = 10_000;
const CONNECTIONS = { WebSocket: 'close', EventSource: 'close', BroadcastChannel: 'close', Worker: 'terminate' };
const OBSERVERS = ['MutationObserver', 'ResizeObserver', 'IntersectionObserver'];

const socketState = getter<object, number>('WebSocket.readyState');
const streamState = getter<object, number>('EventSource.readyState');
const prototypeOf = (name: string): object | undefined =>
  (get(window, name) as { prototype?: object } | undefined)?.prototype;

/** Calls `note` after the page's call has succeeded. */
function afterCall(
  owner: object,
  key: string,
  note: (self: object, args: unknown[], result: unknown) => void,
  part: 'value' | 'set' = 'value',
): void {
  intercept<object>(owner, key, part, (original, self, args) => {
    const result = apply(original, self, args);
    guarded(() => note(self, args, result));
    return result;
  });
}

/** The other end has closed the connection. */
export const hasEnded = ({ kind }: Resource, connection: object): boolean =>
  (kind === 'WebSocket' && socketState(connection) > 1) || (kind === 'EventSource' && streamState(connection) > 1);

function watchIntervals(): void {
  const intervals = new SafeMap<unknown, Resource>();
  afterCall(window, 'setInterval', (_, args, id) => {
    if (!isObject(args[0]) || intervals.size >= MOST_INTERVALS) return;
    const resource: Resource = { kind: 'setInterval', stop: 'clearInterval', stopped: false, target: undefined };
    intervals.set(id, resource);
    resourceStarted.emit(resource, args[0]);
  });
  for (const key of ['clearInterval', 'clearTimeout']) {
    afterCall(window, key, (_, args) => {
      // Not a number: it may name any of them.
      if (isObject(args[0])) intervals.forEach((each) => (each.stopped = true));
      const id = typeof args[0] === 'string' ? +args[0] : args[0];
      const resource = intervals.get(id);
      if (resource) resource.stopped = intervals.delete(id);
    });
  }
}

function watchObservers(kind: string, prototype: object): void {
  const observations = new SafeWeakMap<
    object,
    { generation: { ended: boolean }; targets: WeakMap<object, Resource> }
  >();
  afterCall(prototype, 'observe', (observer, args) => {
    const node = args[0];
    if (!isNode(node)) return;
    const known = observations.get(observer) ?? {
      generation: { ended: false },
      targets: new SafeWeakMap<object, Resource>(),
    };
    observations.set(observer, known);
    if (known.targets.has(node)) return;
    const { generation } = known;
    let unobserved = false;
    const resource: Resource = {
      kind,
      stop: 'disconnect',
      target: new WeakRef(node),
      get stopped() {
        return unobserved || generation.ended;
      },
      set stopped(value) {
        unobserved = value;
      },
    };
    known.targets.set(node, resource);
    resourceStarted.emit(resource, observer);
  });
  afterCall(prototype, 'unobserve', (observer, args) => {
    const targets = observations.get(observer)?.targets;
    const resource = targets?.get(args[0] as object);
    if (resource) resource.stopped = targets!.delete(args[0] as object);
  });
  afterCall(prototype, 'disconnect', (observer) => {
    const known = observations.get(observer);
    if (known) known.generation.ended = observations.delete(observer);
  });
}

/** Their constructors cannot be patched unnoticed, so a connection is known from its first handler. */
function watchConnections(): void {
  const resources = new SafeWeakMap<object, Resource>();
  const closed = new SafeWeakSet<object>();
  const types = Object.entries(CONNECTIONS).flatMap(([kind, stop]) => {
    const prototype = prototypeOf(kind);
    return prototype ? [{ kind, stop, prototype }] : [];
  });
  function noteHandler(connection: object, handler: unknown): void {
    const known = resources.get(connection);
    if (known && !isObject(handler)) known.stopped = true;
    if (known || !isObject(handler) || closed.has(connection)) return;
    for (let i = 0; i < types.length; i++) {
      const { kind, stop, prototype } = types[i]!;
      if (!isPrototypeOf(prototype, connection)) continue;
      resources.set(connection, { kind, stop, stopped: false, target: new WeakRef(connection) });
      resourceStarted.emit(resources.get(connection)!, handler);
    }
  }
  listenerAdded.on(({ listener, target, callback }) => {
    if (listener.type !== 'message') return;
    noteHandler(target, callback);
    const resource = resources.get(target);
    if (resource) resource.listener ??= listener;
  });
  for (const { stop, prototype } of types) {
    afterCall(prototype, 'onmessage', (connection, args) => noteHandler(connection, args[0]), 'set');
    afterCall(prototype, stop, (connection) => {
      closed.add(connection);
      noteHandler(connection, null);
    });
  }
}

/** Gives the resource, and its callback or observer. */
export const resourceStarted: Probe<Resource, object> = new Probe(() => {
  watchIntervals();
  for (const kind of OBSERVERS) watchObservers(kind, prototypeOf(kind) ?? {});
  watchConnections();
});

const observedNodes = new SafeWeakSet<object>();

/** Call it as the rule starts. */
export const rememberObservers = onDemand(() =>
  resourceStarted.on(({ kind, target }) => kind === 'MutationObserver' && observedNodes.add(deref(target!)!)),
);

/** One of the page's mutation observers has been given the node. */
export const isObservedByPage = (node: Node): boolean => observedNodes.has(node);

/** The page has asked for one timeout or frame. Gives the callback, and the name of the function that took it. */
export const callbackScheduled: Probe<object, string> = new Probe(() => {
  for (const key of ['setTimeout', 'requestAnimationFrame']) {
    intercept(window, key, 'value', (original, self, args) => {
      if (isObject(args[0])) callbackScheduled.emit(args[0], key);
      return apply(original, self, args);
    });
  }
});
