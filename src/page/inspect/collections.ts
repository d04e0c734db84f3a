import { PAGE_SIZE } from '../../protocol/paging.ts';
import { apply, get, isObject } from '../ground/natives.ts';
import type { AnyFunction } from '../hook/types.ts';
import { preview } from '../record/preview.ts';
import { asPage, unrecorded } from '../record/spans.ts';
import type { ObjectKind } from './kinds.ts';
import type { Listing, Place } from './places.ts';
import { shorten } from './values.ts';

/** A subclass can claim any size, or iterate without end. */
const MOST_ENTRIES = 2 ** 24;
const MOST_FORM_ENTRIES = 10_000;

type Pair = [key: unknown, value: unknown];

/** By the collection's own methods, which is the only way that works for a reactive proxy. */
export const invoke = (owner: object, name: string, ...args: unknown[]): unknown =>
  apply(get(owner, name) as AnyFunction, owner, args);

export function entriesOf(collection: object, from: number, to: number): Pair[] {
  const pairs: Pair[] = [];
  unrecorded(() => {
    const iterator = invoke(collection, 'entries') as Iterator<Pair>;
    for (let index = 0; index < to && index < MOST_ENTRIES; index++) {
      const next = iterator.next();
      if (next.done) break;
      if (index >= from) pairs[pairs.length] = [next.value[0], next.value[1]];
    }
  });
  return pairs;
}

/** Keeps the order, so all that follows the replaced member is added again. */
function replaceInSet(set: object, index: number, value: unknown): void {
  const tail = entriesOf(set, index, MOST_ENTRIES).map(([member]) => member);
  if (!tail.length || Object.is(tail[0], value)) return;
  if (unrecorded(() => invoke(set, 'has', value))) throw new Error('The set has that value already.');
  asPage(() => {
    for (let i = 0; i < tail.length; i++) invoke(set, 'delete', tail[i]);
    for (let i = 0; i < tail.length; i++) invoke(set, 'add', i ? tail[i] : value);
  });
}

function entryPlaces(collection: object, kind: ObjectKind, [key, value]: Pair, index: number): Place[] {
  const place: Place = { step: `=${index}`, name: String(index), read: () => value };
  if (kind === 'Set') return [{ ...place, write: (next) => replaceInSet(collection, index, next) }];
  if (kind === 'Map') place.write = (next) => void asPage(() => invoke(collection, 'set', key, next));
  if (!isObject(key)) return [{ ...place, name: shorten(preview(key)) }];
  return [
    { step: `?${index}`, name: `key ${index}`, read: () => key },
    { ...place, name: `value ${index}` },
  ];
}

export function collectionListing(collection: object, kind: ObjectKind): Listing {
  const size: unknown = unrecorded(() => get(collection, 'size'));
  const known = typeof size === 'number' && Number.isInteger(size) && size >= 0;
  const slice = (from: number, to: number): Place[] =>
    entriesOf(collection, from, to).flatMap((pair, i) => entryPlaces(collection, kind, pair, from + i));
  return {
    total: known ? Math.min(size, MOST_ENTRIES) : entriesOf(collection, 0, MOST_FORM_ENTRIES).length,
    pageSize: PAGE_SIZE,
    slice,
    find: (step) => slice(Number(step.slice(1)), Number(step.slice(1)) + 1).find((place) => place.step === step),
  };
}
