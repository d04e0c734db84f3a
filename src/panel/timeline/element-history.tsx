import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';

/** One element's events, in the inspector. */
export function ElementHistory(_props: { element: ElementRef }): JSX.Element | null {
  return null;
}
