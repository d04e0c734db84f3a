import {
  definedAt,
  type DefinitionRecord,
  deref,
  describeNode,
  type Evidence,
  type Fault,
  findAllIn,
  findListener,
  getAttribute,
  happening,
  hasChildNodes,
  hostOf,
  isActive,
  isConnected,
  isNode,
  knownRecord,
  type Listener,
  listenerAdded,
  localName,
  parentOrHost,
  readProperty,
  recordAround,
  replacingContent,
  type RuleContext,
  type RuleMeta,
  SafeWeakMap,
  typesAwaitedOn,
  withBuiltIns,
} from '../../kit.ts';

export const meta: RuleMeta = {
  id: 'lost-listener',
  severity: 'warning',
  title: 'Listener went with replaced content',
  theme: 'events',
  needsLoad: true,
};

/** Looking through the old content costs, so only a class's first few replacements are looked at. */
const MOST_REPLACEMENTS = 5;

/** A listener on a node that is about to be replaced. */
interface Doomed {
  type: string;
  listener: Listener;
  /** How to know the node's successor. */
  likeness: string;
}

interface Replaced {
  definition: DefinitionRecord;
  id: number;
  parent: WeakRef<Node>;
  member: string;
  doomed: Doomed[];
  evidence: Evidence;
}

const likenessOf = (element: Element): string =>
  [localName(element), ...['id', 'class', 'name'].map((name) => getAttribute(element, name))].join(' ');

function doomedIn(parent: Node): Doomed[] {
  return findAllIn(parent, '*').flatMap((element) =>
    typesAwaitedOn(element).flatMap((type) => {
      const listener = findListener(
        element,
        type,
        ({ mayBeGone, addedBy }) => !mayBeGone && addedBy !== knownRecord(element)?.id,
      );
      return listener && !knownRecord(element) ? { type, listener, likeness: likenessOf(element) } : [];
    }),
  );
}

function isHandled(start: Element, top: Node, type: string): boolean {
  for (let node: Node | undefined = start; node; node = node === top ? undefined : parentOrHost(node)) {
    if (findListener(node, type)) return true;
  }
  return getAttribute(start, `on${type}`) !== null || !!readProperty(start, `on${type}`);
}

function examine({ definition, id, parent: reference, member, doomed, evidence }: Replaced): Fault[] {
  const parent = deref(reference);
  if (!parent || !isConnected(parent)) return [];
  const present = findAllIn(parent, '*');
  return doomed.flatMap(({ type, listener, likeness }) => {
    const successors = present.filter((element) => likenessOf(element) === likeness);
    const top = hostOf(parent) ?? parent;
    if (!isActive(listener) || !successors.length || successors.some((each) => isHandled(each, top, type))) return [];
    const node = describeNode(successors[0]!);
    return {
      tag: definition.name,
      subject: `${type} ${localName(successors[0]!)}`,
      message: `\`${member}\` replaced the ${node} that had a \`${type}\` listener, and the new ${node} has none.`,
      fix: 'Add the listener after each render, or once on the root, where events bubble to. Or change the nodes in place.',
      elements: [id],
      // A disabled control, or one that has done its job, needs none.
      weak: successors.every((each) => getAttribute(each, 'disabled') !== null),
      evidence: () => [evidence, ...definedAt(definition)],
    };
  });
}

export function create({ suspects }: RuleContext): void {
  const replaced = suspects(examine);
  const counts = new SafeWeakMap<DefinitionRecord, number>();
  let anyInside = false;
  listenerAdded.on(({ target }) => (anyInside ||= isNode(target) && !knownRecord(target) && !!recordAround(target)));
  replacingContent.on(({ definition, id }, { parent, member }) => {
    const count = counts.get(definition!) ?? 0;
    if (!anyInside || !hasChildNodes(parent) || count >= MOST_REPLACEMENTS) return;
    counts.set(definition!, count + 1);
    const doomed = withBuiltIns(() => doomedIn(parent));
    if (!doomed.length) return;
    replaced.add({
      definition: definition!,
      id,
      parent: new WeakRef(parent),
      member,
      doomed,
      evidence: happening('Replaced', id),
    });
  });
}
