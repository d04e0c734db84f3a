import { Kind } from '../../../protocol/events.ts';
import { getter } from '../../ground/dom.ts';
import { after } from '../../ground/lifetime.ts';
import { now, SafeMap } from '../../ground/natives.ts';
import type { ElementRecord } from '../elements.ts';

// Says which interaction an event belongs to. Interactions are numbered from 1 in each document; 0 stands for none.

/** How long a write waits for the render that it asked for. */
const OWED_MS = 1000;
const MOST_OWED = 100_000;
const MOST_INPUTS = 100;

const eventPhase = getter<Event, number>('Event.eventPhase');

/** False for most of a page's life, and then nothing here needs asking. */
export let mayBeOwned = false;
let lastActive = 0;
/** The browser's latest input events. Each keeps its target alive, so they go after their task. */
let inputs: { event: Event; interaction: number }[] = [];
/** For whom the running frame callback or timer was asked, and through how many of those in a row. */
export const deferred = { interaction: 0, hops: 0 };
/** By element id: whose write it has yet to render. This covers the schedulers that cannot be followed. */
const owed = new SafeMap<number, number>();

function expire(): void {
  if (now() - lastActive < OWED_MS * 1000) return after(OWED_MS / 4, expire);
  mayBeOwned = false;
  owed.clear();
}

export function keepWatching(): void {
  lastActive = now();
  if (!mayBeOwned) after(OWED_MS, expire);
  mayBeOwned = true;
}

export function noteInput(event: Event, interaction: number): void {
  if (!inputs.length) after(0, () => (inputs = []));
  inputs[inputs.length < MOST_INPUTS ? inputs.length : MOST_INPUTS - 1] = { event, interaction };
  keepWatching();
}

/** The interaction of the input that the browser has only just dispatched. */
export const latestOwner = (): number => (inputs.length ? inputs[inputs.length - 1]!.interaction : 0);

/** The microtasks that a listener queues run while its event is still being dispatched. */
export function runningOwner(): number {
  for (let i = inputs.length; i--;) if (eventPhase(inputs[i]!.event)) return inputs[i]!.interaction;
  return deferred.interaction;
}

/** For an event that begins. `inherited` is that of the event around it. */
export function ownerOf(kind: Kind, record: ElementRecord | undefined, inherited: number): number {
  let owner = inherited || runningOwner();
  if (!record) return owner;
  if (kind === Kind.render) {
    owner ||= owed.get(record.id) ?? 0;
    owed.delete(record.id);
  } else if (kind === Kind.property || kind === Kind.attribute || kind === Kind.connected) {
    if (!owner) owed.delete(record.id);
    else if (owed.size < MOST_OWED) owed.set(record.id, owner);
  }
  return owner;
}
