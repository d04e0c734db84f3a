import { renderedAncestors } from './hit-test.ts';

const LINE_PIXELS = 16;

/** The glass would pass a wheel's turn only to the viewport. Says whether a scroller around the element took it. */
export function scrollAround(element: Element | undefined, { deltaX, deltaY, deltaMode }: WheelEvent): boolean {
  const unit = [1, LINE_PIXELS, innerHeight][deltaMode]!;
  return renderedAncestors(element).some((scroller) => {
    if (scroller !== document.scrollingElement && !/auto|scroll/.test(getComputedStyle(scroller).overflow))
      return false;
    const { scrollLeft, scrollTop } = scroller;
    scroller.scrollBy({ left: deltaX * unit, top: deltaY * unit, behavior: 'instant' });
    return scroller.scrollLeft !== scrollLeft || scroller.scrollTop !== scrollTop;
  });
}
