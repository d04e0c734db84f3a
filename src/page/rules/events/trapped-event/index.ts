import {
  assignedSlot,
  describeTarget,
  dispatching,
  eventType,
  evidenceOf,
  type Fault,
  findListener,
  getRootNode,
  getter,
  hostOf,
  isElement,
  isPrototypeOf,
  listenerAdded,
  now,
  parentOrHost,
  recordOfInstance,
  type RuleContext,
  type RuleMeta,
  SafeSet,
  sourceOnce,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'trapped-event',
  severity: 'warning',
  title: 'Event trapped in a shadow root',
  theme: 'events',
  needsLoad: true,
};

const MOST_TYPES = 5000;

const isComposed = getter<Event, boolean>('Event.composed');
const isBubbling = getter<Event, boolean>('Event.bubbles');
const elementPrototype = HTMLElement.prototype;
const customEventPrototype = CustomEvent.prototype;

const awaitedTypes = new SafeSet<string>();
/** `definition type`, for the events that hosts have sent to the outside. */
const passedOn = new SafeSet<string>();
const suspected = new SafeSet<string>();

const nextOnPath = (node: Node): Node | undefined => (isElement(node) && assignedSlot(node)) || parentOrHost(node);

function isHandledInside(target: Node, root: Node, type: string, bubbles: boolean): boolean {
  for (let node: Node | undefined = target; node; node = node === root ? undefined : nextOnPath(node)) {
    if (findListener(node, type, ({ capture }) => capture || bubbles || node === target)) return true;
  }
  return false;
}

function waitingOutside(host: Element, type: string): object | undefined {
  for (let node: Node | undefined = host; node; node = nextOnPath(node)) {
    if (findListener(node, type)) return node;
    if (node === document && findListener(window, type)) return window;
  }
  return undefined;
}

function notePassedOn(element: Node | undefined, type: string): void {
  const definition = recordOfInstance(element)?.definition;
  if (definition && passedOn.size < MOST_TYPES) passedOn.add(`${definition.id} ${type}`);
}

export function create(context: RuleContext): void {
  /** An event that is handled inside may be passed on under the same name a moment later. */
  const handledInside = context.suspects(({ key, fault }: { key: string; fault: Fault }) =>
    passedOn.has(key) ? [] : [fault],
  );

  function noteDispatch(target: Node, event: Event): void {
    const type = eventType(event);
    if (!awaitedTypes.has(type)) return;
    const root = getRootNode(target);
    const host = hostOf(root);
    if (suspected.size) notePassedOn(target, type);
    if (suspected.size && isComposed(event)) notePassedOn(host, type);
    const waiting = host && !isComposed(event) ? waitingOutside(host, type) : undefined;
    const hostDefinition = recordOfInstance(host)?.definition;
    const { id, definition } = (waiting && (recordOfInstance(target) ?? recordOfInstance(host))) ?? {};
    if (!waiting || !id || !definition) return;

    const bubbles = isBubbling(event);
    const handled = isHandledInside(target, root, type, bubbles);
    // Frameworks listen high up for all of the browser's own events, without waiting for this one.
    const isOwnType = !(`on${type}` in elementPrototype) || isPrototypeOf(customEventPrototype, event);
    const evidence = evidenceOf('Dispatched', now(), id, sourceOnce(`event ${definition.id} ${type}`));
    const fault: Fault = {
      tag: definition.name,
      message: `\`${type}\` was dispatched inside a shadow root and is not \`composed\`, so it never reaches the listener on ${describeTarget(waiting)}.`,
      fix: `Create the event with \`{ ${bubbles ? '' : 'bubbles: true, '}composed: true }\`, or dispatch it on the host.`,
      elements: [id],
      weak: handled ? !(isOwnType && waiting === host) : !(isOwnType || waiting === host),
      evidence: () => [evidence],
    };
    if (!handled) return void context.report(fault);
    const key = `${hostDefinition?.id} ${type}`;
    if (suspected.has(key) || suspected.size >= MOST_TYPES) return;
    suspected.add(key);
    handledInside.add({ key, fault });
  }

  listenerAdded.on(({ listener }) => awaitedTypes.size < MOST_TYPES && awaitedTypes.add(listener.type));
  dispatching.on(noteDispatch);
}
