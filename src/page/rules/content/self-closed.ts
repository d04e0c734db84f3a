import {
  classSource,
  escapePattern,
  findIn,
  localName,
  nextSibling,
  parentNode,
  parentOrHost,
  recordAround,
  shownChildren,
} from '../kit.ts';

/** It was written `<my-tag />`, whose slash HTML ignores, and so holds what was meant to follow it. */
export function isSelfClosed(element: Element): boolean {
  if (!shownChildren(element).length && !findIn(element, ':scope > script')) return false;
  const author = recordAround(parentOrHost(element) ?? element);
  const written = new RegExp(`<${escapePattern(localName(element))}(\\s[^<>]*)?/>`);
  if (author && author.element !== element) return written.test(classSource(author.definition!));
  // The page's own markup cannot be seen, but an element that has swallowed the rest of the body has its scripts too.
  const script = findIn(element, ':scope > script:is(:not([type]), [type=module]):last-child');
  return !!script && !nextSibling(element) && localName(parentNode(element) as Element) === 'body';
}
