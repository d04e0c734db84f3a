import type { SourceLocation } from '../../protocol/stack.ts';
import { firstChild, hasChildNodes, nextSibling } from '../agent/dom.ts';
import { guarded } from '../agent/lifetime.ts';
import { apply, deref, isPrototypeOf, now, SafeWeakMap } from '../agent/natives.ts';
import { intercept } from '../agent/patch.ts';
import { isContent } from '../agent/text.ts';
import { currentSpan } from '../record/spans.ts';
import { childrenChanged, elementAdded } from '../tree/observers.ts';
import { evidenceOf, sourceOnce } from './evidence.ts';
import type { Fault } from './findings.ts';
import { findExisting } from './probes/existing.ts';
import { describeNode, recordAround } from './probes/nodes.ts';
import { Suspects } from './suspects.ts';

// Watching `appendChild` would slow the whole page. Templates are few, so they are looked at instead: when one is
// created, inserted or changed in the document, or has its `content` read.

interface Template {
  /** Until it has been examined: it is often a local variable, and gone by then. */
  kept: Element | undefined;
  reference: WeakRef<Element>;
  owner: { tag: string; id: number } | undefined;
  read: { time: number; source: SourceLocation | null } | undefined;
  faults: Fault[];
}

const templatePrototype = HTMLTemplateElement.prototype;
const templates = new SafeWeakMap<Element, Template>();

function noteOwner(template: Template, record = currentSpan()?.record): void {
  if (record?.definition) template.owner ??= { tag: record.definition.name, id: record.id };
}

function examine(template: Template): Fault[] {
  const element = deref(template.reference);
  template.kept = undefined;
  if (!element) return template.faults;
  let child = firstChild(element);
  while (child && !isContent(child)) child = nextSibling(child);
  if (!child) return (template.faults = []);
  noteOwner(template, recordAround(element));
  const { owner, read } = template;
  const fault: Fault = {
    tag: owner?.tag ?? 'template',
    message: `A child (${describeNode(child)}) was appended to a \`<template>\` itself. It is not in the template's \`content\`, so clones of that lack it.`,
    fix: 'Append to `template.content`, or set `template.innerHTML`.',
    elements: owner ? [owner.id] : [],
    evidence: () => (read ? [evidenceOf('`content` read', read.time, owner?.id, read.source)] : []),
  };
  return (template.faults = [fault]);
}

const suspects = new Suspects('empty-template', examine);

function suspect(element: Element): Template {
  const known = templates.get(element);
  const template = known ?? {
    kept: element,
    reference: new WeakRef(element),
    owner: undefined,
    read: undefined,
    faults: [],
  };
  if (!known) templates.set(element, template);
  noteOwner(template);
  suspects.add(template);
  return template;
}

function suspectIfFilled(node: Node): void {
  if (isPrototypeOf(templatePrototype, node) && hasChildNodes(node)) suspect(node as Element);
}

function noteRead(element: Element): void {
  const template = suspect(element);
  template.read ??= { time: now(), source: sourceOnce(`template ${template.owner?.tag}`) };
}

export function emptyTemplate(): void {
  intercept<Element>(templatePrototype, 'content', 'get', (original, element, args) => {
    const content = apply(original, element, args);
    if (hasChildNodes(element)) guarded(() => noteRead(element));
    return content;
  });
  intercept(Document.prototype, 'createElement', 'value', (original, self, args) => {
    const element = apply(original, self, args) as Element;
    if (args[0] === 'template') guarded(() => suspect(element));
    return element;
  });
  childrenChanged.on(suspectIfFilled);
  elementAdded.on(suspectIfFilled);
  findExisting('template', suspectIfFilled);
}
