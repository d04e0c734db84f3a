import { NODE_STATES, NodeFlag, type NodeState, PATCH_FIELD_COUNT, PatchField, TreeOp } from '../../protocol/tree.ts';
import { getAttribute, localName, matches, openShadowRoot } from '../agent/dom.ts';
import { requestFlush } from '../agent/outbox.ts';
import type { DefinitionRecord } from '../record/definition-record.ts';
import { registeredDefinition } from '../record/definitions.ts';
import { customNameOf, type ElementRecord, recordOfInstance } from '../record/elements.ts';
import { pack } from '../record/pack.ts';
import type { StringTable } from '../record/string-table.ts';
import { shadowRootOf } from './observers.ts';

export interface NodeFacts {
  state: NodeState;
  name: string;
  /** For a failed element, the definition that it failed to become. */
  definition: DefinitionRecord | undefined;
}

/** How things stand with an element of the tree, now. */
export function factsOf({ element, holdsFrame, definition: known }: ElementRecord): NodeFacts {
  const definition = known ?? recordOfInstance(element)?.definition;
  if (definition && matches(element, ':defined')) return { state: 'defined', name: definition.name, definition };
  if (holdsFrame && !definition) return { state: 'frame', name: localName(element), definition };
  const name = definition?.name ?? customNameOf(element);
  const registered = registeredDefinition(element, name);
  // Under a polyfill the browser knows nothing of the definition.
  if (!registered) return { state: definition ? 'defined' : 'undefined', name, definition };
  // `<my-button>` for a class that extends `button`, or the reverse, is never upgraded at all.
  const applies = definition ?? (registered.extends ?? name) === localName(element);
  return applies ? { state: 'failed', name, definition: registered } : { state: 'undefined', name, definition };
}

/** `PATCH_FIELD_COUNT` for each patch, with the texts themselves until a batch gives them indices. */
let fields: (number | string)[] = [];

export function patchRemoval(op: typeof TreeOp.remove | typeof TreeOp.reset, id: number): void {
  const start = fields.length;
  for (let i = 0; i < PATCH_FIELD_COUNT; i++) fields[start + i] = 0;
  fields[start + PatchField.op] = op;
  fields[start + PatchField.id] = id;
  requestFlush();
}

/** Sends all that the panel shows of a placed element. Of its flags, those that come from its position are kept. */
export function patchNode(op: typeof TreeOp.place | typeof TreeOp.update, record: ElementRecord): NodeFacts {
  const { element } = record;
  const facts = factsOf(record);
  const tag = localName(element);
  const rootFlag = openShadowRoot(element) ? NodeFlag.openRoot : shadowRootOf(element) ? NodeFlag.closedRoot : 0;
  record.flags =
    (record.flags & (NodeFlag.inShadow | NodeFlag.unslotted)) | rootFlag | NODE_STATES.indexOf(facts.state);
  const placing = op === TreeOp.place;
  fields.push(
    op,
    record.id,
    (placing && record.parent?.id) || 0,
    (placing && record.previousSibling?.id) || 0,
    record.flags,
    facts.definition?.id ?? 0,
    facts.name || tag,
    facts.name && facts.name !== tag ? tag : '',
    getAttribute(element, 'id') ?? '',
  );
  return facts;
}

export function takePatches(strings: StringTable): string {
  const taken = fields;
  fields = [];
  for (let i = 0; i < taken.length; i++) {
    const field = taken[i]!;
    if (typeof field === 'string') taken[i] = strings.indexOf(field);
  }
  return pack(taken as number[], taken.length);
}
