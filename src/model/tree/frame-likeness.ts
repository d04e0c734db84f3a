import type { CallResult } from '../../protocol/calls/index.ts';
import type { ElementRef } from '../element-ref.ts';

type FrameLocation = CallResult<'locateFrames'>;

/** An element that holds a frame, as its own document sees it. */
export type Holder = FrameLocation['children'][number] & ElementRef;

export interface LocatedDocument extends FrameLocation {
  id: number;
  url: string;
  timeOrigin: number;
}

/** Keeps a page from making the comparison of every frame with every other too long. */
const MAX_ALIKE = 300;

const withoutHash = (url: string): string => url.split('#', 1)[0]!;
const schemeAndHost = (url: string): string => url.split('/', 3).join('/');

/** Firefox rounds time origins, so frames share them. But a holder knows only that of a same-origin document. */
const sameTimeOrigin = (document: LocatedDocument, { timeOrigin }: Holder): boolean =>
  timeOrigin !== null && Math.abs(timeOrigin - document.timeOrigin) < 0.01 && document.parentCanReach;

/** Whether anything but an index speaks for the pair. */
export const isPlausible = (document: LocatedDocument, holder: Holder): boolean =>
  holder.timeOrigin === null
    ? schemeAndHost(holder.src || 'about:srcdoc') === schemeAndHost(document.url)
    : sameTimeOrigin(document, holder);

/** Each sign counts for more than all the weaker ones together. */
function likeness(document: LocatedDocument, holder: Holder): number {
  const signs = [
    sameTimeOrigin(document, holder),
    holder.src ? withoutHash(holder.src) === withoutHash(document.url) : document.url.startsWith('about:'),
    holder.src === document.url,
    holder.name === document.name,
    holder.size.every((length, axis) => Math.abs(length - document.size[axis]!) <= 1),
  ];
  return signs.reduce((score, sign) => score * 2 + Number(sign), 0);
}

/** Pairs off the most alike first. Where two fit equally well, neither is guessed. */
export function pairOff(
  documents: LocatedDocument[],
  holders: Holder[],
  allows: typeof isPlausible = () => true,
): { document: LocatedDocument; holder: Holder }[] {
  const pairs = documents.slice(0, MAX_ALIKE).flatMap((document) =>
    holders
      .slice(0, MAX_ALIKE)
      .filter((holder) => allows(document, holder))
      .map((holder) => ({ document, holder, score: likeness(document, holder) })),
  );
  const settled = new Set<object>();
  return [...new Set(pairs.map(({ score }) => score))]
    .sort((a, b) => b - a)
    .flatMap((score) => {
      const open = pairs.filter(
        (pair) => pair.score === score && !settled.has(pair.document) && !settled.has(pair.holder),
      );
      const claims = new Map<object, number>();
      for (const side of open.flatMap(({ document, holder }) => [document, holder])) {
        claims.set(side, (claims.get(side) ?? 0) + 1);
        settled.add(side);
      }
      return open.filter(({ document, holder }) => claims.get(document) === 1 && claims.get(holder) === 1);
    });
}
