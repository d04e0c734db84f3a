import {
  codeAt,
  declaredProperties,
  definedAt,
  type DefinitionRecord,
  type Failure,
  type Fault,
  hasWord,
  inheritedSource,
  Kind,
  KINDS,
  placedRecords,
  thrownAt,
} from '../../kit.ts';
import { type Explanation, knownReason, NOT_THERE, subjectOf } from '../explanations.ts';
import { type Incident, usedTooEarly } from '../too-early.ts';

export interface Thrown extends Pick<Failure, 'kind' | 'name' | 'time' | 'message' | 'stack'> {
  definition: DefinitionRecord;
  element: number;
  /** The element had yet to be connected. */
  early: boolean;
  /** What was first written to the element afterwards, such as "the property `user`". */
  setAfterwards?: string;
  incident?: Incident;
}

/** What JavaScript itself throws, as opposed to a setter that refuses a value on purpose. */
const ACCIDENT =
  /^ReferenceError|^TypeError: (Cannot (read|set|destructure)|can't access|.* is (not a function|not iterable|not an object|null|undefined))/;

/** How Lit fails once the comments that mark a binding are gone. */
const LOST_MARKERS =
  /has no `parentNode`|null.*["']insertBefore["']|["']insertBefore["'].*null|["']data["'].*nextSibling|null \(setting 'data'\)/;

/** In Chrome's words, and in Firefox's. */
const MEMBER_ASKED_FOR = /\(reading '([^']+)'\)|access property "([^"]+)"/;

function culprit({ kind, name }: Thrown): string {
  if (kind === Kind.property) return `The setter of \`${name}\``;
  if (kind === Kind.attribute) return `\`attributeChangedCallback\`, called for \`${name}\`,`;
  if (kind === Kind.render) return 'A render';
  if (kind === Kind.form) return `\`${name}\``;
  return `\`${kind === Kind.moved ? 'connectedMove' : KINDS[kind]}Callback\``;
}

/** Declared properties that hold nothing, and that the code which threw uses. */
function unsetProperties({ definition, element, message }: Thrown): string[] {
  const record = placedRecords.get(element);
  const code = inheritedSource(definition, 'render');
  const member = MEMBER_ASKED_FOR.exec(message)?.slice(1).join('');
  const isUsed = (name: string): boolean => (member ? code.includes(`.${name}.${member}`) : hasWord(message, name));
  return (record ? declaredProperties(record) : []).map(({ name }) => name).filter(isUsed);
}

function explain(thrown: Thrown): Explanation | undefined {
  const { kind, message, early, setAfterwards } = thrown;
  if (kind === Kind.render && LOST_MARKERS.test(message)) {
    return {
      why: 'The nodes that mark a binding are gone: other code has replaced or moved content that the template renders.',
      fix: 'Do not set `innerHTML` or `textContent` on a node that holds a binding. Give such code an empty element of its own.',
    };
  }
  if (!NOT_THERE.test(message)) return knownReason(message);
  const tooEarly = thrown.incident && usedTooEarly(thrown.incident);
  if (tooEarly && !(early && tooEarly.subject === thrown.name)) return tooEarly;
  if (early && (kind === Kind.property || kind === Kind.attribute)) {
    return {
      why: 'It ran before `connectedCallback`, so what that builds was not there yet.',
      fix: 'Keep the value, and touch the DOM only once that is built.',
    };
  }
  const [unset] = kind === Kind.render ? unsetProperties(thrown) : [];
  const fix =
    'Give it a default, or do without it until it comes: frameworks may connect an element before they bind its values.';
  if (setAfterwards && kind !== Kind.disconnected)
    return { why: `It ran a moment before ${setAfterwards} was set.`, fix };
  return unset ? { why: `\`${unset}\` had no usable value at that render.`, fix } : undefined;
}

export function faultOf(thrown: Thrown, uncaught: boolean): Fault {
  const { kind, name, definition, element, message } = thrown;
  const deliberate = kind === Kind.property && !ACCIDENT.test(message) && !uncaught;
  const explanation = explain(thrown);
  const evidence = thrownAt(thrown);
  return {
    tag: definition.name,
    subject: `${KINDS[kind]} ${kind === Kind.render ? '' : name} ${subjectOf(message)}`,
    message: `${culprit(thrown)} threw \`${message}\`${deliberate ? ', and the page caught it' : ''}.${explanation ? ` ${explanation.why}` : ''}`,
    fix: explanation?.fix ?? 'Mend or handle the exception: the rest of that code did not run.',
    elements: [element],
    weak: deliberate,
    shared: codeAt(definition, evidence.source),
    evidence: () => [evidence, ...definedAt(definition)],
  };
}
