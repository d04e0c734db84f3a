import { Kind } from '../../../protocol/events.ts';
import { getAttribute, listLength, localName, mutationTarget } from '../../agent/dom.ts';
import { began, ended, type Span } from '../../record/spans.ts';
import { definedAt, evidenceOf } from '../evidence.ts';
import { report } from '../findings.ts';
import { ContentWatch } from '../probes/content-watch.ts';
import {
  addedNodes,
  describeNode,
  firstChild,
  isContent,
  isElement,
  nextSibling,
  parentOrHost,
  removedNodes,
  textContent,
} from '../probes/nodes.ts';

const MOST_CHILDREN = 5000;

const watch = new ContentWatch();

/** Alike for two renders of the same content, even if a counter or a time in it has moved on. */
function signatureOf(node: Node): string {
  const kind = isElement(node) ? `${localName(node)}#${getAttribute(node, 'id')}` : '';
  return `${kind} ${textContent(node).trim().replace(/\d+/g, '0')}`;
}

const contentIn = (nodes: NodeList): Node[] =>
  Array.from({ length: listLength(nodes) }, (_, index) => nodes[index]!).filter(isContent);

/** How many more children each parent has, of the parents that were there before. */
function growthOf(mutations: MutationRecord[]): Map<Node, number> {
  const growth = new Map<Node, number>();
  const added = new Set<Node>();
  const isNew = (start: Node): boolean => {
    for (let node: Node | undefined = start; node; node = parentOrHost(node)) if (added.has(node)) return true;
    return false;
  };
  for (const mutation of mutations) {
    const parent = mutationTarget(mutation);
    const nodes = contentIn(addedNodes(mutation));
    const change = nodes.length - contentIn(removedNodes(mutation)).length;
    if (!isNew(parent)) growth.set(parent, (growth.get(parent) ?? 0) + change);
    for (const node of nodes) added.add(node);
  }
  return growth;
}

/** The first of the new children, if each has a twin among the old. `innerHTML +=` makes all anew, so position counts. */
function duplicateIn(parent: Node, grown: number): Node | undefined {
  const children: Node[] = [];
  for (let node = firstChild(parent); node && children.length <= MOST_CHILDREN; node = nextSibling(node)) {
    if (isContent(node)) children.push(node);
  }
  if (children.length < 2 * grown || children.length > MOST_CHILDREN) return undefined;
  const signatures = children.map(signatureOf);
  const repeats = (start: number): boolean => {
    const others = new Set(signatures.toSpliced(start, grown));
    return signatures.slice(start, start + grown).every((signature) => others.has(signature));
  };
  const start = [children.length - grown, 0].find(repeats);
  return start === undefined ? undefined : children[start];
}

function judge({ record, definition, start }: Span, mutations: MutationRecord[]): void {
  for (const [parent, grown] of growthOf(mutations)) {
    const duplicate = grown > 0 && duplicateIn(parent, grown);
    if (!duplicate) continue;
    return void report('duplicated-on-reconnect', {
      tag: definition!.name,
      message: `When the element was connected again, \`connectedCallback\` added its content (${describeNode(duplicate)}) once more.`,
      fix: 'Build the content only the first time, or replace it with `replaceChildren`.',
      elements: [record!.id],
      evidence: () => [evidenceOf('Connected again', start, record!.id), ...definedAt(definition)],
    });
  }
}

/** Replacing content is the usual way, and needs no closer look. */
function mayHaveGrown(mutations: MutationRecord[]): boolean {
  for (let i = 0; i < mutations.length; i++) {
    if (listLength(addedNodes(mutations[i]!)) > listLength(removedNodes(mutations[i]!))) return true;
  }
  return false;
}

export function watchContent(): void {
  began[Kind.connected]!.on(({ record, definition, depth }) => {
    if (record?.phase === 'removed' && definition?.wrapped?.connectedCallback) watch.start(depth, record.element);
  });
  ended[Kind.connected]!.on((span) => {
    const mutations = watch.finish(span.depth);
    if (mutations && mayHaveGrown(mutations)) hook.withBuiltIns(true, () => judge(span, mutations));
  });
}
