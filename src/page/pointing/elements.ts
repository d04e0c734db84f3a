import { getAttribute, isElement, localName, parentOrHost } from '../ground/dom.ts';
import { flushNow } from '../ground/outbox.ts';
import { customNameOf, type ElementRecord, treeRecord } from '../record/elements.ts';
import { placedRecords } from '../tree/mirror.ts';
import { placeNow } from '../tree/walker.ts';

export function placedElement(id: number): Element {
  const record = placedRecords.get(id);
  if (!record) throw new Error('The element is no longer in the page.');
  return record.element;
}

/** `x-card#main`, or `button is="x-button"`. */
export function labelOf(element: Element): string {
  const tag = localName(element);
  const name = customNameOf(element);
  const id = getAttribute(element, 'id');
  return `${tag}${id ? `#${id}` : ''}${name && name !== tag ? ` is="${name}"` : ''}`;
}

/** `button::part(base)`. */
export function labelWithParts(element: Element): string {
  const parts = getAttribute(element, 'part')?.trim();
  return labelOf(element) + (parts ? `::part(${parts})` : '');
}

/** The custom element that the node is or lies in, which the panel is told of ahead of any message that names it. */
export function announceNearest(start: Node): ElementRecord | undefined {
  for (let node: Node | undefined = start; node; node = parentOrHost(node)) {
    const record = isElement(node) ? treeRecord(node) : undefined;
    if (!record || (record.holdsFrame && !customNameOf(record.element))) continue;
    const placed = placeNow(record.element);
    flushNow.emit();
    return placed;
  }
  return undefined;
}
