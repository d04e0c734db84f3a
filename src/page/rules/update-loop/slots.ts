import { Kind } from '../../../protocol/events.ts';
import {
  addedNodes,
  addEventListener,
  attributeName,
  getRootNode,
  isElement,
  listLength,
  localName,
  mutationTarget,
  parentNode,
  querySelectorAll,
  removeEventListener,
} from '../../agent/dom.ts';
import { guarded } from '../../agent/lifetime.ts';
import { inMicrotasks } from '../../agent/microtasks.ts';
import { bare, SafeWeakMap } from '../../agent/natives.ts';
import type { ElementRecord } from '../../record/elements.ts';
import { began, type Span } from '../../record/spans.ts';
import { shadowRootOf } from '../../tree/observers.ts';
import { ContentWatch } from '../probes/content-watch.ts';
import { reportLoop, ROUNDS } from './loop.ts';
import { Tally } from './tally.ts';

const BUSY_AFTER = 3;
const ASSIGNMENT = bare({ childList: true, subtree: true, attributes: true });

const changes = new Tally();
const watch = new ContentWatch();
/** How many `slotchange` events in a row had handlers that changed what is slotted. */
const rounds = new SafeWeakMap<ElementRecord, number>();
let stopWatching: (() => void) | undefined;

function reassigns(mutation: MutationRecord, host: Element, root: ShadowRoot): boolean {
  const target = mutationTarget(mutation);
  const attribute = attributeName(mutation);
  if (attribute) return attribute === 'slot' && parentNode(target) === host;
  if (getRootNode(target) !== root) return target === host;
  const added = addedNodes(mutation);
  for (let i = listLength(added); i--;) {
    const node = added[i]!;
    if (isElement(node) && (localName(node) === 'slot' || listLength(querySelectorAll(node, 'slot')))) return true;
  }
  return false;
}

/** The event has yet to reach the slot. It bubbles back to the root once the handlers have run. */
function watchHandlers(record: ElementRecord, root: ShadowRoot): void {
  const before = rounds.get(record) ?? 0;
  const handled = (): void =>
    guarded(() => {
      const mutations = watch.finish(0) ?? [];
      for (let i = 0; i < mutations.length; i++) {
        if (reassigns(mutations[i]!, record.element, root)) rounds.set(record, before + 1);
      }
    });
  const stop = (): void => {
    watch.finish(0);
    removeEventListener(root, 'slotchange', handled);
    stopWatching = undefined;
  };
  stopWatching?.();
  stopWatching = stop;
  watch.start(0, record.element, ASSIGNMENT);
  addEventListener(root, 'slotchange', handled);
  void inMicrotasks(1, () => {
    if (stopWatching === stop) stop();
    // Of several slots that change together, one is enough to keep the loop going.
    if (rounds.get(record) === before) rounds.delete(record);
  });
}

function noteSlotChange(span: Span): void {
  const { record } = span;
  const root = record && changes.add(record.id) >= BUSY_AFTER && shadowRootOf(record.element);
  if (!root) return;
  if (rounds.get(record) === ROUNDS) {
    rounds.set(record, ROUNDS + 1);
    const fix =
      'In the handler, leave the light children and the slots alone, or change them only where they are not yet right.';
    reportLoop(span, 'A `slotchange` handler keeps changing what is slotted, which fires `slotchange` again.', fix);
  }
  watchHandlers(record, root);
}

export function watchSlotLoops(): void {
  began[Kind.slotchange]!.on(noteSlotChange);
}
