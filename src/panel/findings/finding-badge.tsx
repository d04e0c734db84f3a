import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';

/** Marks a row of the tree whose element has findings. */
export function FindingBadge(_props: { element: ElementRef }): JSX.Element | null {
  return null;
}

/** The number on the Findings tab. */
export function FindingCount(): JSX.Element | null {
  return null;
}
