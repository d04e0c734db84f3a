import type { Box } from '../../protocol/overlay.ts';

/** Styles go through the CSSOM, which no content security policy restricts. */
export function styled<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, css: string): HTMLElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/1999/xhtml', tag) as HTMLElementTagNameMap[Tag];
  element.style.cssText = css;
  return element;
}

export const FILL = 'position: absolute; left: 0; top: 0; width: 100%; height: 100%;';

export function place({ style }: HTMLElement, [x, y, width, height]: Box): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}
