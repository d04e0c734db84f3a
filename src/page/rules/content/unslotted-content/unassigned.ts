import {
  assignedSlot,
  childReadsOf,
  classSource,
  clonesTemplate,
  definedAt,
  type DefinitionRecord,
  describeNode,
  type ElementRecord,
  type Fault,
  firstChild,
  firstInRoot,
  fromLoad,
  getAttribute,
  getter,
  hasChildNodes,
  hasRendered,
  inheritedSource,
  isContent,
  isElement,
  isObservedByPage,
  knownRecord,
  lastChild,
  listLength,
  localName,
  nearestName,
  nextSibling,
  nodeType,
  previousSibling,
  queryRoot,
  rendersLater,
  shadowRootOf,
  shownChildren,
  slotAssignment,
  TEXT_NODE,
  wouldHaveFound,
} from '../../kit.ts';

/** From each end, so that a host of any size costs the same. */
const MOST_CHILDREN = 250;
/** These are data wherever they stand. */
const NEVER_RENDERED = /^(template|script|style|link|meta|noscript|source|track|param|option|optgroup|datalist)$/;

const slotOfText = getter<Node, Element | null>('Text.assignedSlot');

export const slotOf = (node: Node): string => (isElement(node) && getAttribute(node, 'slot')) || '';

function slotNames(root: ShadowRoot): string[] {
  const slots = queryRoot(root, 'slot');
  return Array.from({ length: listLength(slots) }, (_, index) => getAttribute(slots[index]!, 'name') ?? '');
}

/** Settles the usual case cheaply. A closed root's children never look assigned. */
function areAllAssigned(host: Element): boolean {
  for (let node = firstChild(host), steps = 0; node; node = nextSibling(node), steps++) {
    const isAssigned = isElement(node) ? assignedSlot(node) : nodeType(node) !== TEXT_NODE || slotOfText(node);
    if (!isAssigned || steps > MOST_CHILDREN) return false;
  }
  return true;
}

function contentOf(host: Element): Node[] {
  const nodes = new Set<Node>();
  let [early, late] = [firstChild(host), lastChild(host)];
  for (let steps = 0; early && late && !nodes.has(early) && steps < MOST_CHILDREN; steps++) {
    nodes.add(early).add(late);
    [early, late] = [nextSibling(early), previousSibling(late)];
  }
  return [...nodes].filter(isContent);
}

function wouldShow(node: Node): boolean {
  if (!isElement(node)) return true;
  const isHidden = getAttribute(node, 'hidden') !== null || getAttribute(node, 'type') === 'hidden';
  if (isHidden || NEVER_RENDERED.test(localName(node))) return false;
  // An empty custom element, such as a map's marker, speaks to its parent.
  if (slotOf(node) || !knownRecord(node)?.definition || hasChildNodes(node)) return true;
  const root = shadowRootOf(node);
  return !!root && hasChildNodes(root);
}

/** The class's text has that slot, which it may render in another state. */
function hasSlotInText(name: string, definition: DefinitionRecord): boolean {
  const slots = classSource(definition).match(/<slot\b[^>]*>/g) ?? [];
  if (!name) return slots.some((slot) => !/\sname=/.test(slot));
  const isNamed = (slot: string): boolean =>
    ['"', "'", '\\"', ''].some((quote) => slot.includes(`name=${quote}${name}${quote || '>'}`));
  return slots.some((slot) => isNamed(slot) || /name=["']?\$\{/.test(slot));
}

/** All that the root can hold is in sight: it is a clone of a `<template>`, or its markup is in the class. */
function isTemplateKnown(definition: DefinitionRecord, root: ShadowRoot): boolean {
  const source = classSource(definition);
  const elements = shownChildren(root).filter(isElement);
  if (!definition.library && (clonesTemplate(definition) || !elements.length)) return true;
  return elements.length
    ? elements.some((element) => source.includes(`<${localName(element)}`))
    : hasRendered(definition) && !!inheritedSource(definition, 'render');
}

function describe(
  child: Node,
  nearest: string | undefined,
  host: Element,
  library: string | null,
): Pick<Fault, 'message' | 'fix'> {
  const name = slotOf(child);
  if (!name && isElement(child) && localName(child) === localName(host)) {
    return {
      message: `A child (${describeNode(child)}) is not rendered: the shadow root has no default slot. It may be meant as a sibling, since HTML ignores the slash of a self-closing tag.`,
      fix: `Close each with \`</${localName(host)}>\`, or add a \`<slot>\` to the shadow root.`,
    };
  }
  if (!name) {
    return {
      message: `A child (${describeNode(child)}) is not rendered: the shadow root has no default slot.`,
      fix: 'Add a `<slot>` with no name to the shadow root, or give the child a `slot` attribute.',
    };
  }
  return {
    message: `A child with \`slot="${name}"\` is not rendered: the shadow root has no slot of that name.${library === 'Vue' ? ' One under a condition on `$slots` never renders: in a custom element, that is empty.' : ''}`,
    fix: nearest
      ? `Did you mean \`slot="${nearest}"\`?`
      : `Add \`<slot name="${name}">\` to the shadow root, or correct the name.`,
  };
}

/** The host's children that no slot takes. Names are compared, since a closed root hides `assignedSlot`. */
export function unassignedChildren({ id, element, definition }: ElementRecord, root: ShadowRoot): Fault[] {
  if (areAllAssigned(element)) return [];
  const content = contentOf(element);
  if (!content.length || slotAssignment(root) === 'manual') return [];
  if (!firstInRoot(root) && rendersLater(definition!)) return [];
  const names = slotNames(root);
  const unassigned = content.filter((child) => !names.includes(slotOf(child)) && wouldShow(child));
  const byName = new Map(unassigned.toReversed().map((child) => [slotOf(child), child]));
  const reads = childReadsOf(definition!);
  const isKnown = isTemplateKnown(definition!, root);
  return [...byName].flatMap(([name, child]) => {
    // Numbered names are generated, and all look alike.
    const nearest = nearestName(name, /\d/.test(name) ? [] : names);
    // Children that were read may be data. Libraries look through all of them for other reasons too.
    const isRead = reads.some((read) => (read.about === 'matches' || !name) && wouldHaveFound(read, child));
    const isTwin = knownRecord(child)?.definition === definition && !name;
    if (hasSlotInText(name, definition!) || (isRead && !nearest && !(isTwin && definition!.library))) return [];
    if (!isKnown && !name && knownRecord(child) && !isTwin) return [];
    const mayBeRead = !fromLoad || reads.some((read) => wouldHaveFound(read, child)) || isObservedByPage(element);
    return {
      ...describe(child, nearest, element, definition!.library),
      tag: definition!.name,
      subject: name,
      elements: [id],
      weak: !nearest && (!isKnown || mayBeRead),
      evidence: () => definedAt(definition),
    };
  });
}
