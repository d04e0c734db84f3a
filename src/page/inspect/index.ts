import type { CallArgs, CallName, CallResult } from '../../protocol/calls/index.ts';
import { PAGE_SIZE } from '../../protocol/paging.ts';
import { internalState } from '../adapters/index.ts';
import { answer } from '../ground/calls.ts';
import { offerToDevtools } from '../pointing/devtools.ts';
import { highlightNodes } from '../pointing/highlight.ts';
import { inspectedShadowRoot } from '../tree/closed-roots.ts';
import { describeAttributes } from './attributes.ts';
import { describeCustomProperties } from './custom-properties.ts';
import { edit } from './edits.ts';
import { watchFormValues } from './internals.ts';
import { callMethod, dispatch } from './invocations.ts';
import { editableText, valueOfLiteral } from './literals.ts';
import { markupOf } from './markup.ts';
import { type Subject, subjectOf, targetOf } from './memory.ts';
import { listingAt, placeAt } from './paths.ts';
import { describePlace, outcomeAt, runGetterAt } from './places.ts';
import { keysOf } from './properties.ts';
import { quietly } from './quietly.ts';
import { describeParts, describeRoot } from './shadow.ts';
import { describeSheet, sheetsIn, textOfSheet } from './sheets.ts';
import { describeSlots } from './slots.ts';

type ElementCall = { [Name in CallName]: CallArgs<Name> extends { element: number } ? Name : never }[CallName];
type Handler<Name extends ElementCall, Result> = (subject: Subject, args: CallArgs<Name>) => Result;

function act<Name extends ElementCall>(name: Name, handler: Handler<Name, CallResult<Name> | void>): void {
  answer(name, (args) => (handler(subjectOf((args as { element: number }).element), args) ?? null) as CallResult<Name>);
}

function read<Name extends ElementCall>(name: Name, handler: Handler<Name, CallResult<Name> | void>): void {
  act(name, (subject, args) => quietly(() => handler(subject, args)));
}

function rootOf(element: Element): ShadowRoot {
  const root = inspectedShadowRoot(element);
  if (!root) throw new Error('The element has no shadow root.');
  return root;
}

function describeElement(subject: Subject): CallResult<'inspectElement'> {
  const { element, record, memory } = subject;
  const keys = keysOf(subject);
  const root = inspectedShadowRoot(element);
  return {
    attributes: describeAttributes(subject, keys),
    shadowRoot: root ? describeRoot(root) : null,
    hasInternals: !!hook.internals.get(element),
    hasState: internalState(record).length > 0,
    underscored: keys.filter(({ list }) => list === 'underscored').length,
    lastEdit: memory.edits.at(-1)?.label ?? null,
  };
}

function answerAboutState(): void {
  read('inspectElement', describeElement);
  read('listMembers', (subject, { path, from }) => {
    const listing = listingAt(subject, path);
    const { total, pageSize } = listing;
    if (from === null && total > pageSize) return { total, members: [] };
    const places = from === null ? listing.slice(0, total) : listing.slice(from, from + PAGE_SIZE);
    return { total, members: places.map((place) => describePlace(place, subject.memory)) };
  });
  read('runGetter', (subject, { path }) => runGetterAt(placeAt(subject, path), subject.memory));
  read('readForEdit', (subject, { path }) => {
    const outcome = outcomeAt(placeAt(subject, path), subject.memory);
    return outcome?.type === 'value' ? editableText(outcome.value) : '';
  });
  act('editValue', (subject, { path, value }) => edit(subject, path, value && valueOfLiteral(value)));
  act('undoEdit', ({ memory }) => memory.edits.pop()?.undo());
  act('callMethod', (subject, { path, args }) => callMethod(subject, path, args));
  act('dispatchEvent', ({ element }, event) => dispatch(element, event));
}

function answerAboutShadow(): void {
  read('inspectSlots', ({ element }) => describeSlots(element, rootOf(element)));
  read('inspectParts', ({ element }) => describeParts(element, rootOf(element)));
  read('shadowMarkup', ({ element }) => markupOf(rootOf(element)));
  read('inspectStyles', ({ element }, { declared }) => {
    const root = inspectedShadowRoot(element);
    return { sheets: root ? sheetsIn(root).map(describeSheet) : [], ...describeCustomProperties(element, declared) };
  });
  read('sheetText', (_, { handle }) => {
    const sheet = targetOf(handle);
    return sheet ? textOfSheet(sheet as CSSStyleSheet) : '';
  });
}

export function startInspection(): void {
  answerAboutState();
  answerAboutShadow();
  answer('highlightHandle', ({ handle, label }) => {
    const node = targetOf(handle);
    highlightNodes(node ? [node as Node] : [], label);
    return null;
  });
  answer('offerHandle', ({ handle, ticket }) => {
    const target = targetOf(handle);
    if (!target) throw new Error('It is gone.');
    offerToDevtools(ticket, target);
    return null;
  });
  watchFormValues();
}
