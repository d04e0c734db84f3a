import { getAttribute, isConnected, localName, matches } from '../agent/dom.ts';
import { deref, getPrototypeOf, hasOwn, isObject, now, ownValue, SafeWeakMap } from '../agent/natives.ts';
import { settingIs } from '../record/attribute-writers.ts';
import { defineFinished } from '../record/define.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { registeredDefinition } from '../record/definitions.ts';
import { type ElementRecord, recordDefined } from '../record/elements.ts';
import { isBuiltInPrototype } from '../record/registries.ts';
import { placedRecords, recordPlaced, waitingRecords } from '../tree/mirror.ts';
import { elementAdded } from '../tree/observers.ts';
import { definedAt, type Evidence, evidenceOf, sourceOnce } from './evidence.ts';
import type { Fault } from './findings.ts';
import { findExisting } from './probes/existing.ts';
import { waitingFor } from './probes/waiting.ts';
import { Suspects } from './suspects.ts';

/** An ordinary element that has been given `is`. */
interface Given {
  element: WeakRef<Element>;
  evidence: Evidence[];
  wasConnected: boolean;
}

const given = new SafeWeakMap<object, Given>();

const isOnWrongTag = (element: Element, { name, extends: base }: DefinitionRecord): boolean =>
  (base ?? name) !== localName(element);

function wrongTag({ id, element }: ElementRecord, definition: DefinitionRecord | undefined): Fault[] {
  if (!definition || !isOnWrongTag(element, definition)) return [];
  const { name, extends: base } = definition;
  const tag = localName(element);
  const written = tag === name ? `<${name}>` : `<${tag} is="${name}">`;
  const fault: Fault = {
    tag: name,
    message: `\`${written}\` does not match its definition: \`${name}\` is defined ${base ? `to extend \`<${base}>\`` : 'without `extends`'}.`,
    fix: base
      ? `Write \`<${base} is="${name}">\`, or call \`createElement('${base}', { is: '${name}' })\`.`
      : `Write \`<${name}>\`, or pass \`{ extends: '${tag}' }\` to \`define\`.`,
    elements: [id],
    evidence: () => definedAt(definition),
  };
  return [fault];
}

const examineName = (name: string): Fault[] =>
  waitingFor(name).flatMap((record) => wrongTag(record, registeredDefinition(record.element, name)));

/** Against the standard, Firefox upgrades those that were in the document before `define`. */
function examineUpgraded(id: number): Fault[] {
  const record = placedRecords.get(id);
  return record ? wrongTag(record, record.definition) : [];
}

function examineGiven(suspect: Given): Fault[] {
  const element = deref(suspect.element);
  if (!element || (suspect.wasConnected && !isConnected(element))) return [];
  suspect.wasConnected = isConnected(element);
  const name = getAttribute(element, 'is') ?? ownValue(element, 'is');
  // Created with `is`, it would be upgraded or waiting.
  const isOrdinary = isBuiltInPrototype(getPrototypeOf(element)!) && matches(element, ':defined');
  if (typeof name !== 'string' || !name.includes('-') || !isOrdinary) return [];
  const definition = registeredDefinition(element, name);
  const tag = localName(element);
  const fault: Fault = {
    tag: name,
    message: `\`is\` was set on \`<${tag}>\` after it was created, which has no effect. The element stays an ordinary one.`,
    fix: `Create it with \`createElement('${tag}', { is: '${name}' })\`.`,
    elements: [],
    // Some frameworks have an `is` of their own.
    weak: !definition,
    evidence: () => [...suspect.evidence, ...definedAt(definition)],
  };
  return [fault];
}

export function builtinMisuse(): void {
  const names = new Suspects('builtin-misuse', examineName);
  recordPlaced.on(({ waitsFor }) => waitsFor && names.add(waitsFor));
  defineFinished.on(({ name }) => waitingRecords.has(name) && names.add(name));

  const upgraded = new Suspects('builtin-misuse', examineUpgraded);
  const suspectUpgraded = ({ id, element, definition, placed }: ElementRecord): void => {
    if (placed && definition?.call && isOnWrongTag(element, definition)) upgraded.add(id);
  };
  recordPlaced.on(suspectUpgraded);
  recordDefined.on(suspectUpgraded);

  const elements = new Suspects('builtin-misuse', examineGiven);
  const suspect = (element: Element, evidence: Evidence[] = []): void => {
    if (!given.has(element)) given.set(element, { element: new WeakRef(element), evidence, wasConnected: false });
    elements.add(given.get(element)!);
  };
  settingIs.on((element) => {
    if (!isObject(element)) return;
    suspect(element as Element, [
      evidenceOf('`is` set', now(), null, sourceOnce(`is ${localName(element as Element)}`)),
    ]);
  });
  elementAdded.on((element) => hasOwn(element, 'is') && suspect(element));
  findExisting('[is]', suspect);
}
