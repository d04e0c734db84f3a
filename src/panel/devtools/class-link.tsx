import type { JSX } from 'preact';
import type { Definition } from '../../protocol/definition.ts';

/** A class's name, leading to its source. `document` is the session's number for a live document. */
export function ClassLink({ definition }: { document: number; definition: Definition }): JSX.Element {
  return <span class="mono">{definition.className || '(anonymous)'}</span>;
}
