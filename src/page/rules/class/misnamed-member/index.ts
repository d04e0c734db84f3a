import {
  classSeen,
  classSource,
  customPrototypes,
  declaredProperties,
  definedAt,
  type DefinitionRecord,
  type ElementRecord,
  type Fault,
  getPrototypeOf,
  hasLiteral,
  hasOwn,
  inheritedSource,
  instancesOf,
  isObject,
  isSlip,
  lookUp,
  memberNamesOf,
  nearestName,
  ownValue,
  type RuleContext,
  type RuleMeta,
  SafeWeakSet,
  samplesOf,
  sourceOf,
  squash,
  usesMember,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'misnamed-member',
  severity: 'warning',
  title: 'Member has almost the right name',
  theme: 'class',
};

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
const STATICS = ['observedAttributes', 'formAssociated', 'disabledFeatures'];
const MOST_MEMBERS = 300;

type Reason = Pick<Fault, 'subject' | 'message' | 'fix' | 'weak'>;

/** How sure it is that `name` was meant to be `meant`. */
function likeness(name: string, meant: string): 'same' | 'near' | undefined {
  if (name === meant) return undefined;
  if (squash(name) === squash(meant)) return 'same';
  const isNear =
    meant.length > 12 ? nearestName(name, [meant]) && Math.abs(name.length - meant.length) < 3 : isSlip(name, meant);
  return isNear ? 'near' : undefined;
}

function misnamedMethods(definition: DefinitionRecord): Reason[] {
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

/** The static members that the base classes read from their subclasses. */
function staticsWanted(definition: DefinitionRecord): string[] {
  const bases = customPrototypes(definition)
    .slice(1)
    .map((prototype) => ownValue(prototype, 'constructor'));
  const code = bases
    .filter(isObject)
    .flatMap((base) => Object.entries(Object.getOwnPropertyDescriptors(base)))
    .flatMap(([key, { value, get }]) =>
      key === 'prototype'
        ? []
        : [get ?? value].filter((each) => typeof each === 'function').map((each) => sourceOf(each)),
    )
    .join();
  const read = code.matchAll(/\bthis\.([a-z]\w{5,30})\b(?!\s*(?:=[^=]|\())/g);
  return [...new Set(Array.from(read, (match) => match[1]!))];
}

function misnamedStatics(definition: DefinitionRecord): Reason[] {
  const type = definition.class as object;
  const source = classSource(definition);
  const wanted = [...STATICS, ...(definition.library ? staticsWanted(definition) : [])].filter(
    (name) => !hasOwn(type, name),
  );
  const near = Object.getOwnPropertyNames(type).flatMap((name): Reason[] => {
    const meant =
      wanted.includes(name) || usesMember(source, name)
        ? undefined
        : wanted.find((each) => !name.startsWith('_') && likeness(name, each));
    return meant
      ? [
          {
            subject: name,
            message: `Nothing reads the static \`${name}\`: the name is \`${meant}\`.`,
            fix: `Rename it to \`${meant}\`.`,
          },
        ]
      : [];
  });
  const [sample] = samplesOf(definition);
  const ownSource = typeof type === 'function' ? sourceOf(type) : '';
  const isOnInstance = (name: string): boolean =>
    (hasOwn(definition.prototype!, name) && !lookUp(definition.prototype, name)!.as.set) ||
    (!!sample && hasOwn(sample.element, name) && new RegExp(`\\b${name}\\s*=`).test(ownSource));
  const instanceCode = memberNamesOf(definition)
    .map((name) => inheritedSource(definition, name))
    .join();
  const notStatic = wanted
    .filter((name) => !instanceCode.includes(`this.${name}`))
    // `unobserved-attribute` speaks of that one.
    .filter(
      (name) =>
        name !== 'observedAttributes' &&
        isOnInstance(name) &&
        !usesMember(ownSource.replace(new RegExp(`\\.${name}\\s*=`, 'g'), ''), name),
    )
    .filter((name) =>
      STATICS.includes(name)
        ? !lookUp(type, name)
        : !lookUp(getPrototypeOf(definition.prototype!), name) && !declaredBy(sample).includes(name),
    )
    .map((name) => ({
      subject: name,
      message: `\`${name}\` is not static, and it is read only from the class.`,
      fix: 'Put `static` before it.',
    }));
  return [...near, ...notStatic];
}

const declaredBy = (record: ElementRecord | undefined): string[] =>
  record ? declaredProperties(record).map(({ name }) => name) : [];

const examine = (definition: DefinitionRecord): Fault[] =>
  [...misnamedMethods(definition), ...misnamedStatics(definition)].map((reason) => ({
    ...reason,
    tag: definition.name,
    elements: instancesOf(definition),
    evidence: () => definedAt(definition),
  }));

export function create({ suspects }: RuleContext): void {
  const classes = suspects(examine);
  const seen = new SafeWeakSet<DefinitionRecord>();
  classSeen.on((definition) => seen.has(definition) || (seen.add(definition) && classes.add(definition)));
}
