import { Kind } from '../../protocol/events.ts';
import {
  firstChild,
  firstElementChild,
  getAttribute,
  hasChildNodes,
  lastChild,
  nextSibling,
  parentNode,
  previousSibling,
} from '../agent/dom.ts';
import { instantiated } from '../record/constructors.ts';
import type { ElementRecord } from '../record/elements.ts';
import { began, ended, spanAt, type Span } from '../record/spans.ts';
import { definedAt, type Evidence, evidenceOf } from './evidence.ts';
import { reportConstruction, watchFailedElements } from './probes/failed-elements.ts';

/** What is known of a running constructor. An upgrade's element may have children already. */
interface Construction {
  first: Node | null;
  last: Node | null;
  firstElement: Node | null;
  attributes: { name: string; time: number }[] | undefined;
}

const CONSEQUENCE = 'The browser lets that pass in an upgrade, but `createElement` and the parser refuse the element.';

/** By the depth of the constructor's span. */
const constructions: (Construction | undefined)[] = [];

function begin({ record, depth, name: cause }: Span): void {
  if (cause === 'new') return;
  const { element } = record!;
  const first = firstChild(element);
  constructions[depth] = first
    ? { first, last: lastChild(element), firstElement: firstElementChild(element), attributes: undefined }
    : undefined;
}

function noteAttribute({ record, name, newValue, start, depth }: Span): void {
  if (!record?.constructing || newValue === null) return;
  let at = depth;
  while (at-- && !(spanAt(at).record === record && spanAt(at).kind <= Kind.upgrade));
  if (at < 0) return;
  const construction = (constructions[at] ??= { first: null, last: null, firstElement: null, attributes: undefined });
  const attributes = (construction.attributes ??= []);
  attributes[attributes.length] = { name, time: start };
}

/** Only taking children away, say into the shadow root, harms no new element. */
function hasNewChildren(element: Element, before: Construction | undefined): boolean {
  if (!hasChildNodes(element)) return false;
  if (!before?.first) return true;
  const kept = (node: Node | null): node is Node => !!node && parentNode(node) === element;
  const { first, last, firstElement } = before;
  if (!kept(first) && !kept(last) && !kept(firstElement)) return true;
  return (kept(first) && !!previousSibling(first)) || (kept(last) && !!nextSibling(last));
}

function blame({ id, definition }: ElementRecord, deed: string, fix: string, evidence: Evidence): void {
  reportConstruction('constructor-changed-host', definition!, {
    tag: definition!.name,
    message: `The constructor ${deed} its own element. ${CONSEQUENCE}`,
    fix,
    elements: [id],
    evidence: () => [evidence, ...definedAt(definition)],
  });
}

function finish({ record, depth, name: cause, start, threw }: Span): void {
  const construction = constructions[depth];
  constructions[depth] = undefined;
  if (!record?.definition || cause === 'new' || threw) return;
  if (hasNewChildren(record.element, construction)) {
    const fix = 'Render into a shadow root, or add the children in `connectedCallback`.';
    blame(record, 'adds children to', fix, evidenceOf('Constructor ran', start, record.id));
  }
  const attributes = construction?.attributes;
  for (let i = 0; attributes && i < attributes.length; i++) {
    const { name, time } = attributes[i]!;
    if (getAttribute(record.element, name) === null) continue;
    const fix = 'Set it in `connectedCallback`. For a default role or state, use `ElementInternals`.';
    return blame(record, `sets the attribute \`${name}\` on`, fix, evidenceOf('Attribute set', time, record.id));
  }
}

export function constructorChangedHost(): void {
  watchFailedElements('constructor-changed-host');
  instantiated.on(begin);
  began[Kind.attribute]!.on(noteAttribute);
  ended[Kind.construct]!.on(finish);
  ended[Kind.upgrade]!.on(finish);
}
