import { type ElementRecord, listsAttributes, readsOfAttribute, selectsOnAttribute } from '../kit.ts';

// All of this needs the original built-ins.

const BEYOND_PROPERTIES = 'class is exportparts name form disabled itemprop itemscope itemtype itemid itemref xmlns';

let builtInNames: Set<string> | undefined;

/** The browser itself takes it up, on any element or on one in a form, or it is data for anyone. */
export function isBuiltInAttribute(name: string): boolean {
  builtInNames ??= new Set([
    ...[Element, HTMLElement]
      .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
      .map((key) => key.toLowerCase()),
    ...BEYOND_PROPERTIES.split(' '),
  ]);
  return /^(aria|data)-/.test(name) || (builtInNames.has(name) && name !== 'classname' && name !== 'innerhtml');
}

/** The element's class was seen to ask for the attribute, or a style rule selects on it. */
export const isTakenUp = ({ element, definition }: ElementRecord, name: string): boolean =>
  !!readsOfAttribute(definition!, name) || listsAttributes(definition!) || selectsOnAttribute(element, name);
