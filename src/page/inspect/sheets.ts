import type { Styles } from '../../protocol/calls/inspect.ts';
import { getter, hostOf } from '../ground/dom.ts';
import { handleOf } from './memory.ts';
import { shorten } from './values.ts';

const MOST_SHEETS = 200;
const MOST_CHARACTERS = 200_000;

type SheetsOf<List> = (root: Node) => List;
const sheetsOf = (owner: string): [SheetsOf<StyleSheetList>, SheetsOf<CSSStyleSheet[] | undefined>] => [
  getter(`${owner}.styleSheets`),
  getter(`${owner}.adoptedStyleSheets`),
];
const [IN_SHADOW, IN_DOCUMENT] = [sheetsOf('ShadowRoot'), sheetsOf('Document')];
const cssRules = getter<CSSStyleSheet, CSSRuleList>('CSSStyleSheet.cssRules');
const sheetUrl = getter<CSSStyleSheet, string | null>('StyleSheet.href');
const sheetOwner = getter<CSSStyleSheet, Node | null>('StyleSheet.ownerNode');
export const isDisabled = getter<CSSStyleSheet, boolean>('StyleSheet.disabled');
const ruleText = getter<CSSRule, string>('CSSRule.cssText');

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

export function describeSheet(sheet: CSSStyleSheet): Styles['sheets'][number] {
  const url = (sheetOwner(sheet) && sheetUrl(sheet)) ?? '';
  return {
    handle: handleOf(sheet),
    kind: sheetOwner(sheet) ? (url ? 'linked' : 'inline') : 'adopted',
    url: shorten(url),
    disabled: isDisabled(sheet),
    rules: rulesOf(sheet)?.length ?? null,
  };
}

/** The rules as the browser has parsed them. */
export function textOfSheet(sheet: CSSStyleSheet): string {
  const rules = rulesOf(sheet) ?? [];
  let text = '';
  for (let i = 0; i < rules.length && text.length <= MOST_CHARACTERS; i++) text += `${ruleText(rules[i]!)}\n`;
  return shorten(text.trimEnd(), MOST_CHARACTERS);
}
