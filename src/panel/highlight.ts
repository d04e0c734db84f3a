import { useEffect } from 'preact/hooks';
import { type ElementRef, sameElement } from '../model/element-ref.ts';
import { session } from './state.ts';

let highlighted: ElementRef | null = null;

/** Tells one document's agent what to outline. */
export function outline(document: number, element: number | null): void {
  // A document that is gone has nothing to outline.
  session.call(document, 'highlight', { element }).catch(() => {});
}

/** Outlines an element in the page; null takes the outline away. */
export function highlight(element: ElementRef | null): void {
  if (sameElement(element, highlighted)) return;
  if (highlighted && highlighted.document !== element?.document) outline(highlighted.document, null);
  if (element) outline(element.document, element.element);
  highlighted = element;
}

/** Handlers for something that stands for an element. The outline goes with the component, which gets no leave event. */
export function useHighlight(element: ElementRef | null): { show: () => void; hide: () => void } {
  const hide = (): void => {
    if (sameElement(element, highlighted)) highlight(null);
  };
  useEffect(() => hide, [element?.document, element?.element]);
  return { show: () => highlight(element), hide };
}
