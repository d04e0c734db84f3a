import { hasChildNodes, parentOrHost } from '../../agent/dom.ts';
import { type ElementRecord, knownRecord, recordDefined } from '../../record/elements.ts';
import { placedRecords, recordPlaced } from '../../tree/mirror.ts';
import { childrenChanged, rootAttached, shadowRootOf, slotChanged } from '../../tree/observers.ts';
import type { Fault } from '../findings.ts';
import { Suspects } from '../suspects.ts';
import { misplacedSlotAttributes } from './misplaced.ts';
import { unassignedChildren } from './unassigned.ts';

const MOST_LEVELS = 20;

function examine(id: number): Fault[] {
  const record = placedRecords.get(id);
  if (!record?.definition) return [];
  const root = shadowRootOf(record.element);
  return [...(root ? unassignedChildren(record, root) : []), ...misplacedSlotAttributes(record, !!root)];
}

/** The custom element in whose light or shadow content the node is. */
function ownerOf(start: Node): ElementRecord | undefined {
  let node = start;
  for (let level = 0; level < MOST_LEVELS; level++) {
    const record = knownRecord(node);
    const parent: Node | null | undefined = record ? null : parentOrHost(node);
    if (!parent) return record;
    node = parent;
  }
  return undefined;
}

export function unslottedContent(): void {
  const suspects = new Suspects('unslotted-content', examine);
  const suspect = (record: ElementRecord | undefined): void => {
    if (record?.placed && record.definition && hasChildNodes(record.element)) suspects.add(record.id);
  };
  recordPlaced.on(suspect);
  recordDefined.on(suspect);
  rootAttached.on((host) => suspect(knownRecord(host)));
  slotChanged.on((_slot, host) => suspect(knownRecord(host)));
  childrenChanged.on((parent) => placedRecords.size && suspect(ownerOf(parent)));
}
