import {
  assignedSlot,
  classSource,
  definedAt,
  type DefinitionRecord,
  describeNode,
  type ElementRecord,
  type Fault,
  firstChild,
  firstInRoot,
  getAttribute,
  getter,
  hasChildNodes,
  isContent,
  isElement,
  isStencil,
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
  SafeMap,
  shadowRootOf,
  slotAssignment,
  TEXT_NODE,
} from '../../kit.ts';

/** From each end, so that a host of any size costs the same. */
const MOST_CHILDREN = 250;
const MOST_REMEMBERED = 1000;
/** These are data wherever they stand. */
const NEVER_RENDERED = /^(template|script|style|link|meta|noscript|source|track|param|option|optgroup|datalist)$/;
const READS_CHILDREN =
  /\bthis\.(children|childNodes|(first|last)(Element)?Child|querySelector(All)?|getElementsBy\w+|(textContent|inner(HTML|Text))\b(?!\s*\+?=[^=]))/;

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

/** The class renders that slot in another state, or takes its children as data. */
function isProvidedFor(name: string, definition: DefinitionRecord): boolean {
  const source = classSource(definition);
  const slots = source.match(/<slot\b[^>]*>/g) ?? [];
  if (!name) return READS_CHILDREN.test(source) || slots.some((slot) => !/\sname=/.test(slot));
  const named = (text: string, attribute: string): boolean =>
    ['"', "'", '\\"', ''].some((quote) => text.includes(`${attribute}=${quote}${name}${quote || '>'}`));
  return slots.some((slot) => named(slot, 'name')) || named(source, '[slot');
}

const provided = new SafeMap<string, boolean>();

/** A list of a thousand elements with the same stray child has the class's source searched once. */
function isKnownProvidedFor(name: string, definition: DefinitionRecord): boolean {
  const key = `${definition.id} ${name}`;
  if (provided.size >= MOST_REMEMBERED) provided.clear();
  if (!provided.has(key)) provided.set(key, isProvidedFor(name, definition));
  return provided.get(key)!;
}

function describe(child: Node, nearest: string | undefined): Pick<Fault, 'message' | 'fix'> {
  const name = slotOf(child);
  if (!name) {
    return {
      message: `A child (${describeNode(child)}) is not rendered: the shadow root has no default slot.`,
      fix: 'Add a `<slot>` with no name to the shadow root, or give the child a `slot` attribute.',
    };
  }
  return {
    message: `A child with \`slot="${name}"\` is not rendered: the shadow root has no slot of that name.`,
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
  // Where the template is no part of the class, it may have the slot in another state, or read children such as options.
  const templateIsHidden = isStencil(definition!) || (definition!.library ?? 'Lit') !== 'Lit';
  return [...byName].flatMap(([name, child]) => {
    if (isKnownProvidedFor(name, definition!)) return [];
    if (templateIsHidden && !name && knownRecord(child)) return [];
    const nearest = nearestName(name, names);
    return {
      ...describe(child, nearest),
      tag: definition!.name,
      elements: [id],
      weak: templateIsHidden && !nearest,
      evidence: () => definedAt(definition),
    };
  });
}
