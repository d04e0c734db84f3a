import { getAttribute, localName } from '../agent/dom.ts';
import { customNameOf } from '../record/elements.ts';
import { placedRecords } from '../tree/mirror.ts';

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
