import {
  began,
  definedAt,
  type DefinitionRecord,
  deref,
  type ElementRecord,
  ended,
  type Evidence,
  type Fault,
  happening,
  hasRendered,
  isConnected,
  isInsideOwn,
  Kind,
  lastElementChild,
  lastInRoot,
  parentNode,
  placedRecords,
  rememberRenders,
  replacingContent,
  type RuleContext,
  SafeWeakMap,
  SafeWeakSet,
  shadowRootOf,
} from '../../kit.ts';

// A library keeps hold of the nodes that it has rendered. Once others replace them, it updates nodes that are gone.

interface Replaced {
  id: number;
  node: WeakRef<Node>;
  member: string;
  evidence: Evidence;
}

function examine({ id, node: reference, member, evidence }: Replaced): Fault[] {
  const record = placedRecords.get(id);
  const node = deref(reference);
  // A library that makes all anew at each render keeps hold of nothing.
  if (!record || !node || isConnected(node)) return [];
  return [
    {
      tag: record.definition!.name,
      subject: 'rendered',
      message: `\`${member}\` replaced the content that ${record.definition!.library} had rendered. Its bindings and listeners are on nodes that are gone, so the element no longer updates.`,
      fix: 'Leave rendered content to the library: change a property instead, or replace the whole element.',
      elements: [id],
      evidence: () => [evidence, ...definedAt(record.definition)],
    },
  ];
}

export function watchRenderedContent({ suspects }: RuleContext): void {
  const replaced = suspects(examine);
  const blamed = new SafeWeakSet<DefinitionRecord>();
  /** For an element with no shadow root: a child that a render has added. */
  const rendered = new SafeWeakMap<ElementRecord, WeakRef<Node>>();
  const lastBefore: (Node | null | undefined)[] = [];
  rememberRenders();
  began[Kind.render]!.on(({ record, depth }) => {
    lastBefore[depth] = shadowRootOf(record!.element) ? undefined : lastElementChild(record!.element);
  });
  ended[Kind.render]!.on(({ record, depth }) => {
    const last = lastBefore[depth] === undefined ? null : lastElementChild(record!.element);
    if (last && last !== lastBefore[depth]) rendered.set(record!, new WeakRef(last));
    lastBefore[depth] = undefined;
  });
  replacingContent.on((record, { parent, member }) => {
    const { id, element, definition } = record;
    if (!hasRendered(definition!) || isInsideOwn(record) || !isConnected(element) || blamed.has(definition!)) return;
    const reference = rendered.get(record);
    const node = parent === element ? reference && deref(reference) : lastInRoot(parent as ShadowRoot);
    if (!node || parentNode(node) !== parent) return;
    blamed.add(definition!);
    replaced.add({ id, node: new WeakRef(node), member, evidence: happening('Replaced', id) });
  });
}
