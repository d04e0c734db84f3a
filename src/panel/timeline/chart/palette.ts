import { KINDS } from '../../../protocol/events.ts';

export interface Palette {
  /** By the kind's number. */
  kinds: string[];
  font: string;
  background: string;
  grid: string;
  text: string;
  barText: string;
  accent: string;
  error: string;
}

/** A canvas cannot use CSS variables, so they are read once for each theme. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.body);
  const read = (name: string): string => style.getPropertyValue(`--${name}`);
  return {
    kinds: KINDS.map((kind) => read(`kind-${kind}`)),
    font: `11px ${style.fontFamily}`,
    background: read('background'),
    grid: read('background-selected-blurred'),
    text: read('text-muted'),
    barText: read('text-on-kind'),
    accent: read('accent'),
    error: read('error'),
  };
}
