import type { CallResult } from '../../protocol/calls/index.ts';
import { getter, rootMode } from '../ground/dom.ts';

const OPTIONS = ['slotAssignment', 'delegatesFocus', 'clonable', 'serializable', 'referenceTarget'].map(
  (name) => [name, getter<ShadowRoot, string | boolean | null | undefined>(`ShadowRoot.${name}`)] as const,
);

/** The options that this browser has. */
export const describeRoot = (root: ShadowRoot): CallResult<'inspectElement'>['shadowRoot'] => ({
  mode: rootMode(root),
  options: OPTIONS.flatMap(([name, read]): [string, string][] => (read(root) == null ? [] : [[name, `${read(root)}`]])),
});
