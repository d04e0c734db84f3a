import {
  againstClass,
  classSeen,
  classSource,
  type Complaint,
  dashed,
  declaredProperties,
  definitionReady,
  type DefinitionRecord,
  type Fault,
  getAttribute,
  getter,
  lookUp,
  observedAttributesOf,
  type RuleContext,
  type RuleMeta,
  samplesOf,
  staticsRead,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'unobserved-attribute',
  severity: 'warning',
  title: 'Attribute is not observed',
  theme: 'values',
};

const NEVER = '`attributeChangedCallback` is never called';
const DECLARE = "Declare `static observedAttributes = ['name']` in the class.";
/** Some classes observe every attribute by calling the callback themselves. */
const CALLS_ITSELF = /(?<!super|prototype)\.attributeChangedCallback(\?\.)?\(/;

const contentType = getter<Document, string>('Document.contentType');

/** A class field, as written or as compiled. */
const SETS_A_FIELD = /\bobservedAttributes["']?\s*[=,]/;

function complaintAboutList(definition: DefinitionRecord): Complaint | undefined {
  const { prototype, call } = definition;
  const callback = lookUp(prototype, 'attributeChangedCallback');
  if (!callback || (call && 'attributeChangedCallback' in call.callbacks && !call.callbacks.attributeChangedCallback)) {
    return undefined;
  }
  const source = classSource(definition);
  if (CALLS_ITSELF.test(source)) return undefined;
  const declared = lookUp(definition.class, 'observedAttributes');
  // A library gives every class the callback, needed or not.
  const { library } = definition;
  if (lookUp(prototype, 'observedAttributes') || (!declared && !library && SETS_A_FIELD.test(source))) {
    return { message: `\`observedAttributes\` is not static, so ${NEVER}.`, fix: 'Put `static` before it.' };
  }
  if (library) return undefined;
  // A base class may offer the callback to subclasses that have no need of it.
  const weak = callback.owner !== prototype;
  if (!declared)
    return {
      message: `The class has no \`observedAttributes\`, so ${NEVER}.`,
      fix: DECLARE,
      weak,
      shared: { definition, place: callback.owner },
    };
  const read = call && staticsRead(call);
  if (declared.owner !== definition.class || weak || !read || read.observedAttributes !== undefined) return undefined;
  return { message: `\`observedAttributes\` was undefined when \`define\` read it, so ${NEVER}.`, fix: DECLARE };
}

/** The author has named the attribute, where the library would have used the property's name. */
const isDeclared = (definition: DefinitionRecord, attribute: string): boolean =>
  samplesOf(definition)
    .slice(0, 1)
    .flatMap(declaredProperties)
    .some((each) => each.attribute === attribute && each.name !== attribute);

function complaintsAboutNames(definition: DefinitionRecord, names: string[]): Complaint[] {
  if (contentType(document) !== 'text/html') return [];
  return names.flatMap((name) => {
    const lower = name.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
    const withDashes = dashed(name);
    // `setAttributeNS` keeps capitals.
    const works = names.includes(lower) || names.includes(withDashes) || definition.observed.has(name);
    if (works) return [];
    // Compilers list the names of properties that are not meant to have an attribute: only one that is in use shows a fault.
    if (
      definition.library &&
      !samplesOf(definition).some(({ element }) =>
        [lower, withDashes].some((each) => getAttribute(element, each) !== null),
      ) &&
      !isDeclared(definition, name)
    )
      return [];
    return {
      subject: name,
      message: `\`observedAttributes\` lists \`${name}\`, but HTML turns attribute names to lower case, so ${NEVER} for it.`,
      fix: `Observe \`${lower}\`${withDashes === lower ? '' : `, or rename the attribute to \`${withDashes}\``}.`,
    };
  });
}

function examine(definition: DefinitionRecord): Fault[] {
  const names = observedAttributesOf(definition);
  const complaints = names.length ? complaintsAboutNames(definition, names) : [complaintAboutList(definition)];
  return complaints.filter((complaint) => !!complaint).map((complaint) => againstClass(definition, complaint));
}

export function create(context: RuleContext): void {
  const suspects = context.suspects(examine);
  definitionReady.on((definition) => suspects.add(definition));
  classSeen.on((definition) => definition.library && suspects.add(definition));
}
