import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';

/** Icon buttons for the inspector's header. */
export function ElementActions(_props: { element: ElementRef }): JSX.Element | null {
  return null;
}
