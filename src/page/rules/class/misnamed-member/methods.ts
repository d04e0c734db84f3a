import {
  classSource,
  type Complaint,
  customPrototypes,
  type DefinitionRecord,
  hasLiteral,
  hasOwn,
  ownValue,
  usesMember,
} from '../../kit.ts';
import { likeness } from './likeness.ts';

const CALLBACKS = [
  'connectedCallback',
  'disconnectedCallback',
  'attributeChangedCallback',
  'adoptedCallback',
  'connectedMoveCallback',
  'formAssociatedCallback',
  'formResetCallback',
  'formDisabledCallback',
  'formStateRestoreCallback',
];
/** The callbacks of the first draft of the standard. */
const OBSOLETE = new Map([
  ['createdCallback', 'constructor'],
  ['attachedCallback', 'connectedCallback'],
  ['detachedCallback', 'disconnectedCallback'],
]);
const MOST_MEMBERS = 300;

export function misnamedMethods(definition: DefinitionRecord): Complaint[] {
  const [own, ...bases] = customPrototypes(definition);
  if (!own) return [];
  const source = classSource(definition);
  const isMethod = (owner: object, name: string): boolean => typeof ownValue(owner, name) === 'function';
  const methodsOf = (owner: object): string[] =>
    Object.getOwnPropertyNames(owner)
      .slice(0, MOST_MEMBERS)
      .filter((name) => isMethod(owner, name));
  // What a base class calls on its subclasses, and this one leaves as it is.
  const hooks = bases
    .flatMap(methodsOf)
    .filter((name) => /^[a-z]/.test(name) && !hasOwn(own, name) && usesMember(source, name));
  const unused = methodsOf(own).filter(
    (name) =>
      name !== 'constructor' &&
      !CALLBACKS.includes(name) &&
      !bases.some((base) => hasOwn(base, name)) &&
      !usesMember(source, name) &&
      !hasLiteral(source, name),
  );
  return unused.flatMap((name) => {
    const callback = OBSOLETE.get(name) ?? CALLBACKS.find((each) => !hasOwn(own, each) && likeness(name, each));
    const meant = callback ?? hooks.find((each) => likeness(name, each));
    if (!meant || (OBSOLETE.has(name) && meant !== 'constructor' && hasOwn(own, meant))) return [];
    return {
      subject: name,
      message: `Nothing calls \`${name}\`: ${callback ? 'the browser' : 'the base class'} calls \`${meant}\`.`,
      fix: `Rename it to \`${meant}\`.`,
      // It may be a public method with a like name.
      weak: !callback && likeness(name, meant) === 'near' && !definition.library,
    };
  });
}
