import {
  addedNodes,
  began,
  ContentWatch,
  definedAt,
  type DefinitionRecord,
  describeNode,
  ended,
  evidenceOf,
  exec,
  Kind,
  listLength,
  removedNodes,
  type RuleContext,
  SafeWeakMap,
  sourceOf,
  type Span,
  withBuiltIns,
} from '../../kit.ts';
import { findDuplicate } from './find-duplicate.ts';

const DEFERS = /\bawait\b|\.then\(|setTimeout|requestAnimationFrame|queueMicrotask/;
const DEFERRED_MS = 500;
const MOST_DEFERRED = 10;

const watch = new ContentWatch();
const deferredCounts = new SafeWeakMap<DefinitionRecord, number>();

/** Replacing content is the usual way, and needs no closer look. */
function mayHaveGrown(mutations: MutationRecord[]): boolean {
  for (let i = 0; i < mutations.length; i++) {
    if (listLength(addedNodes(mutations[i]!)) > listLength(removedNodes(mutations[i]!))) return true;
  }
  return false;
}

function blame(
  { report }: RuleContext,
  id: number,
  definition: DefinitionRecord,
  time: number,
  duplicate: Node | undefined,
): void {
  if (!duplicate) return;
  report({
    tag: definition.name,
    message: `When the element was connected again, \`connectedCallback\` added its content (${describeNode(duplicate)}) once more.`,
    fix: 'Build the content only the first time, or replace it with `replaceChildren`.',
    elements: [id],
    evidence: () => [evidenceOf('Connected again', time, id), ...definedAt(definition)],
  });
}

/** Others may add content in the meantime, so only an exact doubling counts. */
function watchDeferred(
  context: RuleContext,
  element: Element,
  id: number,
  definition: DefinitionRecord,
  time: number,
): void {
  const count = (change: number): unknown =>
    deferredCounts.set(definition, (deferredCounts.get(definition) ?? 0) + change);
  if ((deferredCounts.get(definition) ?? 0) >= MOST_DEFERRED) return;
  if (!exec(DEFERS, sourceOf(definition.wrapped!.connectedCallback!))) return;
  const later = new ContentWatch();
  later.start(0, element);
  count(1);
  context.later(DEFERRED_MS, () => {
    count(-1);
    blame(context, id, definition, time, findDuplicate(later.finish(0)!, true));
  });
}

function judge(context: RuleContext, { record, definition, depth, start }: Span): void {
  const mutations = watch.finish(depth);
  if (!mutations || !record || !definition) return;
  if (mayHaveGrown(mutations))
    blame(
      context,
      record.id,
      definition,
      start,
      withBuiltIns(() => findDuplicate(mutations, false)),
    );
  else if (!mutations.length) watchDeferred(context, record.element, record.id, definition, start);
}

export function watchContent(context: RuleContext): void {
  began[Kind.connected]!.on(({ record, definition, depth }) => {
    if (record?.phase === 'removed' && definition?.wrapped?.connectedCallback) watch.start(depth, record.element);
  });
  ended[Kind.connected]!.on((span) => judge(context, span));
}
