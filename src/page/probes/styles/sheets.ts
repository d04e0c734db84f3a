import { getter, hostOf } from '../../ground/dom.ts';

const MOST_SHEETS = 200;

type SheetsOf<List> = (root: Node) => List;
const sheetsOf = (owner: string): [SheetsOf<StyleSheetList>, SheetsOf<CSSStyleSheet[] | undefined>] => [
  getter(`${owner}.styleSheets`),
  getter(`${owner}.adoptedStyleSheets`),
];
const [IN_SHADOW, IN_DOCUMENT] = [sheetsOf('ShadowRoot'), sheetsOf('Document')];
const cssRules = getter<CSSStyleSheet, CSSRuleList>('CSSStyleSheet.cssRules');
export const sheetUrl = getter<CSSStyleSheet, string | null>('StyleSheet.href');
export const sheetOwner = getter<CSSStyleSheet, Element | null>('StyleSheet.ownerNode');
export const isSheetDisabled = getter<CSSStyleSheet, boolean>('StyleSheet.disabled');

/** Of a shadow root or a document, in the order of the cascade. */
export function sheetsIn(root: Node): CSSStyleSheet[] {
  const [own, adopted] = hostOf(root) ? IN_SHADOW : IN_DOCUMENT;
  return [...Array.from(own(root)), ...(adopted(root) ?? [])].slice(0, MOST_SHEETS);
}

/** Null for a sheet from another origin. */
export function rulesOf(sheet: CSSStyleSheet): CSSRuleList | null {
  try {
    return cssRules(sheet);
  } catch {
    return null;
  }
}

const linkSheet = getter<Element, CSSStyleSheet | null>('HTMLLinkElement.sheet');
export const styleSheet = getter<Element, CSSStyleSheet | null>('HTMLStyleElement.sheet');

/** Null until a `<link>` has loaded a sheet that can be read. */
export function rulesOfLink(link: Element): CSSRuleList | null {
  const sheet = linkSheet(link);
  return sheet && rulesOf(sheet);
}
