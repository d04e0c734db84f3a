import type { JSX } from 'preact';
import type { Definition } from '../../protocol/definition.ts';
import { watchClass } from '../sources/originals.ts';
import { liveRecording, session } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { inspectValue, useInspectObstacle } from './inspect-value.ts';

export const showClass = (document: number, definition: number): void =>
  void inspectValue(document, (ticket) => session.call(document, 'offerClass', { ticket, definition }));

/** A class's name, leading to its source. `document` is the session's number for a live document. */
export function ClassLink({ document, definition }: { document: number; definition: Definition }): JSX.Element {
  const obstacle = useInspectObstacle(document);
  const recorded = liveRecording.documents.get(document);
  const { className } = recorded ? watchClass(recorded, definition) : definition;
  const name = (
    <span class="mono" data-tooltip={obstacle && `No link to the source: ${obstacle}`}>
      {className || '(anonymous)'}
    </span>
  );
  if (obstacle) return name;
  return (
    <Button variant="link" tooltip="Show the class's source" onClick={() => showClass(document, definition.id)}>
      {name}
    </Button>
  );
}
