/** Names an element across frames and navigations. */
export interface ElementRef {
  /** The document's number in the session, from 1. Never reused. */
  document: number;
  /** The element's id within that document. */
  element: number;
}

export const sameElement = (a: ElementRef | null, b: ElementRef | null): boolean =>
  a?.document === b?.document && a?.element === b?.element;

/** For maps and lists. */
export const elementKey = ({ document, element }: ElementRef): string => `${document} ${element}`;
