import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import type { ElementDocs } from '../../model/manifest/manifest.ts';

export interface Inspected {
  element: ElementRef;
  tag: string;
  /** What a manifest says of its tag. */
  docs: ElementDocs | undefined;
  /** Shows the failure of an action that has no place of its own for it. */
  report: (action: Promise<unknown>) => void;
}

export const InspectedContext = createContext<Inspected | null>(null);

export const useInspected = (): Inspected => useContext(InspectedContext)!;
