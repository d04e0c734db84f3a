import {
  callbackReturned,
  definedAt,
  type DefinitionRecord,
  describeError,
  errorUncaught,
  failed,
  type Failure,
  type Fault,
  isInsideLoop,
  Kind,
  KINDS,
  now,
  rejectionUnhandled,
  type RuleContext,
  type RuleMeta,
  SafeSet,
  SafeWeakMap,
  stackOfThrown,
  thrownAt,
  UNKNOWN_EXCEPTION,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'callback-threw',
  severity: 'error',
  title: 'Callback or setter threw',
  theme: 'exceptions',
};

interface Thrown extends Pick<Failure, 'kind' | 'name' | 'time' | 'message' | 'stack'> {
  definition: DefinitionRecord;
  element: number;
  /** The element had yet to be connected. */
  early: boolean;
}

/** An unhandled rejection is announced in a task of its own. */
const UNCAUGHT_WITHIN_MS = 100;
const MOST_PENDING = 1000;
/** What JavaScript itself throws, as opposed to a setter that refuses a value on purpose. */
const ACCIDENT =
  /^ReferenceError|^TypeError: (Cannot (read|set|destructure)|can't access|.* is (not a function|not iterable|null|undefined))/;
const OVERFLOW = /Maximum call stack|too much recursion/;

function culprit({ kind, name }: Thrown): string {
  if (kind === Kind.property) return `The setter of \`${name}\``;
  if (kind === Kind.attribute) return `\`attributeChangedCallback\`, called for \`${name}\`,`;
  if (kind === Kind.render) return 'A render';
  if (kind === Kind.form) return `\`${name}\``;
  return `\`${kind === Kind.moved ? 'connectedMove' : KINDS[kind]}Callback\``;
}

function faultOf(thrown: Thrown, uncaught: Set<string>): Fault {
  const { kind, definition, element, message } = thrown;
  const accident = ACCIDENT.test(message);
  const deliberate = kind === Kind.property && !accident && !uncaught.has(message);
  const needsDom = accident && thrown.early && (kind === Kind.property || kind === Kind.attribute);
  return {
    tag: definition.name,
    message: `${culprit(thrown)} threw \`${message}\`${deliberate ? ', and the page caught it' : ''}.`,
    fix: needsDom
      ? 'It ran before `connectedCallback`. Keep the value, and touch the DOM only once that is built.'
      : 'Mend or handle the exception: the rest of that code did not run.',
    elements: [element],
    weak: deliberate,
    evidence: () => [thrownAt(thrown), ...definedAt(definition)],
  };
}

export function create({ report, later }: RuleContext): void {
  let pending: Thrown[] = [];
  const uncaught = new SafeSet<string>();
  const promises = new SafeWeakMap<object, Omit<Thrown, 'time' | 'message' | 'stack'>>();

  function blameAll(): void {
    // A stack overflow leaves every level of a loop.
    const overflowed = pending.find(({ message }) => OVERFLOW.test(message));
    for (const thrown of pending)
      if (thrown === overflowed || !OVERFLOW.test(thrown.message)) report(faultOf(thrown, uncaught));
    pending = [];
    uncaught.clear();
  }

  function note(thrown: Thrown): void {
    if (!pending.length) later(UNCAUGHT_WITHIN_MS, blameAll);
    if (pending.length < MOST_PENDING) pending[pending.length] = thrown;
  }

  function noteFailure({ kind, name, time, message, stack, definition, record, depth }: Failure): void {
    if (!record || !definition || kind === Kind.define) return;
    // With the stack full, the exception cannot even be read. `update-loop` has named the cause.
    if (message === UNKNOWN_EXCEPTION && isInsideLoop(depth)) return;
    // One exception that leaves a setter and then its caller is one mistake.
    const last = pending[pending.length - 1];
    const passedOn = last?.kind === Kind.property && last.message === message && last.stack === stack;
    if (kind === Kind.construct || kind === Kind.upgrade) {
      if (passedOn && last.element === record.id) pending.length--;
    } else if (!passedOn || (kind === Kind.property && last.name === name)) {
      note({ kind, name, time, message, stack, definition, element: record.id, early: record.phase === 'new' });
    }
    if (passedOn && kind !== Kind.property) uncaught.add(message);
  }

  function noteRejection(reason: unknown, promise: object): void {
    const callback = promises.get(promise);
    if (callback) {
      note({ ...callback, time: now(), message: describeError(reason), stack: stackOfThrown(reason) });
    }
    noteUncaught(reason);
  }

  function noteUncaught(error: unknown): void {
    if (pending.length) uncaught.add(describeError(error));
  }

  failed.on(noteFailure);
  callbackReturned.on(({ kind, name, definition, record }, promise) => {
    if (definition && record) promises.set(promise, { kind, name, definition, element: record.id, early: false });
  });
  errorUncaught.on(noteUncaught);
  rejectionUnhandled.on(noteRejection);
}
