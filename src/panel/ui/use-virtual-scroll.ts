import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Browsers cap an element's height: near 17 million pixels in Firefox, and 33 million device pixels in Chrome. */
const MAX_EXTENT = 6_000_000;
const PIXELS_PER_LINE = 20;

export interface VirtualScroll {
  /** How far the content is scrolled, in its own pixels. */
  offset: number;
  /** Where the scroller really is. Equal to `offset` unless the content is taller than an element can be. */
  scrollTop: number;
  /** The height to give the scroller's child. */
  extent: number;
  scrollTo: (offset: number) => void;
  onScroll: () => void;
  onWheel: ((event: WheelEvent) => void) | undefined;
}

interface ScrollRange {
  /** The largest offset. */
  end: number;
  /** The content's pixels for one of the scroller's. */
  scale: number;
}

function rangeOf(content: number, viewport: number): ScrollRange {
  const end = Math.max(0, content - viewport);
  return { end, scale: content > MAX_EXTENT ? end / (MAX_EXTENT - viewport) : 1 };
}

/** Scrolls content of any height. Past the cap the scrollbar is scaled, while wheel and keys stay exact. */
export function useVirtualScroll(
  scroller: RefObject<HTMLElement | null>,
  content: number,
  viewport: number,
  followEnd: boolean,
): VirtualScroll {
  const position = useRef({ offset: 0, scrollTop: 0, atEnd: true }).current;
  const [, redraw] = useState({});
  const extent = Math.min(content, MAX_EXTENT);
  const { end, scale } = rangeOf(content, viewport);

  // The browser reports a scroll before a resize in the same frame, so `viewport` can be out of date in a handler.
  const currentRange = (): ScrollRange => {
    const { scrollHeight, clientHeight } = scroller.current!;
    return rangeOf(content, clientHeight > 0 ? extent - (scrollHeight - clientHeight) : viewport);
  };
  const settle = (offset: number, range: ScrollRange): void => {
    position.offset = Math.max(0, Math.min(range.end, offset));
    position.scrollTop = scroller.current!.scrollTop;
    position.atEnd = position.offset >= range.end - 2 * range.scale;
    redraw({});
  };
  const scrollTo = (offset: number): void => {
    const range = currentRange();
    scroller.current!.scrollTop = offset / range.scale;
    settle(offset, range);
  };
  const onScroll = (): void => {
    const { scrollTop } = scroller.current!;
    if (scrollTop === position.scrollTop) return;
    const range = currentRange();
    settle(scrollTop * range.scale, range);
  };
  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    event.preventDefault();
    scrollTo(position.offset + event.deltaY * ([1, PIXELS_PER_LINE, viewport][event.deltaMode] ?? 1));
  };

  useLayoutEffect(() => {
    if (viewport <= 0) return;
    // Past the cap, another row count is another scale.
    const hasDrifted = Math.abs(position.scrollTop - position.offset / scale) > 1;
    if (followEnd && position.atEnd) scrollTo(end);
    else if (position.offset > end || hasDrifted) scrollTo(position.offset);
  }, [end, viewport, followEnd]);

  const offset = Math.min(position.offset, end);
  const scrollTop = scale > 1 ? position.scrollTop : offset;
  return { offset, scrollTop, extent, scrollTo, onScroll, onWheel: scale > 1 ? onWheel : undefined };
}
