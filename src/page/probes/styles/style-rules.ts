import { SafeWeakMap } from '../../ground/natives.ts';
import { beginFlattening, type FlatSheet, type StyleRule } from './flatten.ts';
import { isSheetDisabled, rulesOf, sheetsIn } from './sheets.ts';

export type { FlatSheet, StyleRule };

interface Entry {
  flat: FlatSheet;
  steps: Generator<undefined>;
  first: CSSRule | undefined;
  length: number;
  serial: number;
}

const entries = new SafeWeakMap<CSSStyleSheet, Entry>();

let lastSerial = 0;

function entryOf(sheet: CSSStyleSheet): Entry {
  const list = rulesOf(sheet);
  const [first, length] = [list?.[0], list?.length ?? 0];
  const known = entries.get(sheet);
  if (known && known.first === first && known.length === length) return known;
  const entry = { ...beginFlattening(sheet), first, length, serial: ++lastSerial };
  entries.set(sheet, entry);
  return entry;
}

const activeSheets = (root: Node): CSSStyleSheet[] => sheetsIn(root).filter((sheet) => !isSheetDisabled(sheet));

/** Differs once a sheet of the root has been replaced, or has gained or lost a rule. It reads no style or layout. */
export const sheetsStamp = (root: Node): string =>
  activeSheets(root)
    .map((sheet) => entryOf(sheet).serial)
    .join();

/** Does the work of `flatSheetsIn` ahead, one rule at each step. */
export function* readSheets(root: Node): Generator<undefined> {
  for (const { steps } of activeSheets(root).map(entryOf)) while (!steps.next().done) yield;
}

/** The sheets of a shadow root or a document. Each is read once, until it changes. */
export function flatSheetsIn(root: Node): FlatSheet[] {
  return activeSheets(root).map((sheet) => {
    const { flat, steps } = entryOf(sheet);
    while (!steps.next().done);
    return flat;
  });
}

export const styleRulesIn = (root: Node): StyleRule[] => flatSheetsIn(root).flatMap(({ rules }) => rules);

export const atRulesIn = (root: Node): CSSRule[] => flatSheetsIn(root).flatMap(({ atRules }) => atRules);

export const rulesByKey = (root: Node, keys: string[]): StyleRule[] =>
  flatSheetsIn(root).flatMap(({ byKey }) => keys.flatMap((key) => byKey.get(key) ?? []));

export const isMentionedIn = (root: Node, name: string): boolean =>
  flatSheetsIn(root).some(({ mentions }) => mentions.has(name));

export const isReadable = (root: Node): boolean => flatSheetsIn(root).every(({ complete }) => complete);
