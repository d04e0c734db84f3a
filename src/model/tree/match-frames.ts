import type { CallResult } from '../../protocol/calls/index.ts';
import type { ElementRef } from '../element-ref.ts';

type FrameLocation = CallResult<'locateFrames'>;
type Holder = FrameLocation['children'][number] & ElementRef;

export interface LocatedDocument extends FrameLocation {
  id: number;
  url: string;
  timeOrigin: number;
}

/** Keeps a page from making the comparison of every frame with every other too long. */
const MAX_ALIKE = 300;

const withoutHash = (url: string): string => url.split('#', 1)[0]!;

/** Each sign counts for more than all the weaker ones together. */
function likeness(document: LocatedDocument, holder: Holder): number {
  const signs = [
    holder.timeOrigin !== null && Math.abs(holder.timeOrigin - document.timeOrigin) < 0.01,
    withoutHash(holder.src) === withoutHash(document.url),
    holder.src === document.url,
    holder.name === document.name,
    holder.size.every((length, axis) => Math.abs(length - document.size[axis]!) <= 1),
  ];
  return signs.reduce((score, sign) => score * 2 + Number(sign), 0);
}

/** Pairs off the most alike first. Where two fit equally well, neither is guessed. */
function pairOff(documents: LocatedDocument[], holders: Holder[], hosts: Map<number, ElementRef>): void {
  const pairs = documents.flatMap((document) =>
    holders
      .filter((holder) => holder.document !== document.id)
      .map((holder) => ({ document, holder, score: likeness(document, holder) })),
  );
  const settled = new Set<object>();
  for (const score of [...new Set(pairs.map((pair) => pair.score))].sort((a, b) => b - a)) {
    const open = pairs.filter(
      (pair) => pair.score === score && !settled.has(pair.document) && !settled.has(pair.holder),
    );
    const claims = new Map<object, number>();
    for (const side of open.flatMap(({ document, holder }) => [document, holder])) {
      claims.set(side, (claims.get(side) ?? 0) + 1);
      settled.add(side);
    }
    for (const { document, holder } of open) {
      if (claims.get(document) === 1 && claims.get(holder) === 1)
        hosts.set(document.id, { document: holder.document, element: holder.element });
    }
  }
}

/**
 * The element that holds each document, by the document's id. A path of frame indices decides it, except in shadow
 * trees, where all frames have the index -1 and are told apart by what else is known of them.
 */
export function matchFrames(located: readonly LocatedDocument[]): Map<number, ElementRef> {
  const places = new Map<string, { documents: LocatedDocument[]; holders: Holder[] }>();
  for (const document of located) {
    const path = document.path.map((index) => `/${index}`).join('');
    if (!places.has(path)) places.set(path, { documents: [], holders: [] });
    places.get(path)!.documents.push(document);
  }
  for (const [path, { documents }] of places) {
    for (const { id, children } of documents) {
      for (const child of children) places.get(`${path}/${child.index}`)?.holders.push({ ...child, document: id });
    }
  }
  const hosts = new Map<number, ElementRef>();
  for (const { documents, holders } of places.values())
    pairOff(documents.slice(0, MAX_ALIKE), holders.slice(0, MAX_ALIKE), hosts);
  return hosts;
}
