import {
  classSource,
  type Complaint,
  type ElementRecord,
  type Evidence,
  evidenceOf,
  getAttribute,
  hasLiteral,
  hasWord,
  isObservedByPage,
  listingOf,
  literalPattern,
  readsOfAttribute,
  selectsOnAttribute,
  sourceOfSite,
} from '../../kit.ts';
import { isBuiltInAttribute } from '../attributes.ts';

export type Reason = Complaint & { evidence?: Evidence[] };

export function readTooEarly(record: ElementRecord, name: string): Reason | undefined {
  const { atStart, lastValues, byValue } = readsOfAttribute(record.definition!, name) ?? {};
  const seen = lastValues?.get(record);
  if (!atStart || seen === undefined || seen === getAttribute(record.element, name) || isObservedByPage(record.element))
    return undefined;
  const source = classSource(record.definition!);
  // Its own code, or a helper's, may have set it after an `await`, as a note to itself.
  const setsItself = new RegExp(`(?:set|toggle)Attribute\\(\\s*${literalPattern(name)}`).test(source);
  const mayBeMarker = !byValue && (setsItself || !hasLiteral(source, name));
  if (selectsOnAttribute(record.element, name)) return undefined;
  const where = atStart.inConstructor ? 'the constructor' : '`connectedCallback`';
  return {
    message: `The attribute \`${name}\` was ${seen === null ? 'set' : 'changed'} after ${where} had read it. It is not observed, so the element never saw the ${seen === null ? '' : 'new '}value.`,
    fix: `Add \`'${name}'\` to \`observedAttributes\`, and update in \`attributeChangedCallback\`.${atStart.inConstructor ? ' A new element has no attributes in its constructor.' : ''}`,
    // A library's element renders again for other reasons, and may read it then.
    weak: !!record.definition!.library || mayBeMarker,
    evidence: [evidenceOf('Read', null, record.id, sourceOfSite(atStart.site))],
  };
}

/** The class has gone through the attributes as it started, and this one came later. */
export function listedTooEarly(record: ElementRecord, name: string): Reason | undefined {
  const { member, names, inConstructor, site } = listingOf(record) ?? {};
  if (!names || names.includes(name) || isObservedByPage(record.element) || selectsOnAttribute(record.element, name))
    return undefined;
  const key = name.slice('data-'.length).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const isWanted =
    member === 'dataset'
      ? name.startsWith('data-') && hasWord(classSource(record.definition!), key)
      : !isBuiltInAttribute(name);
  if (!isWanted || record.definition!.library) return undefined;
  return {
    message: `The attribute \`${name}\` was set after ${inConstructor ? 'the constructor' : '`connectedCallback`'} had read \`${member}\`. It is not observed, so the element never saw it.`,
    fix: inConstructor
      ? 'A new element has no attributes in its constructor: read them in `connectedCallback`, or observe them.'
      : `Add \`'${name}'\` to \`observedAttributes\`.`,
    weak: !inConstructor,
    evidence: [evidenceOf('Read', null, record.id, sourceOfSite(site!))],
  };
}
