import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';
import type { Recording } from '../../model/recording/recording.ts';
import type { TreeNode } from '../../model/tree/tree-node.ts';
import { Kind } from '../../protocol/events.ts';
import { liveRecording } from '../state.ts';
import { tree } from '../tree.ts';
import { TagLabel } from '../ui/element-label.tsx';
import { cut } from './event-parts.tsx';

/** Undefined unless the element is in the page now. An imported trace's ids mean nothing there. */
export const nodeOf = (recording: Recording, element: ElementRef | null): TreeNode | undefined =>
  recording === liveRecording ? tree.get(element) : undefined;

export function elementOf({ events }: Recording, event: number): ElementRef | null {
  const element = events.has(event) ? events.element(event) : 0;
  return element ? { document: events.document(event), element } : null;
}

export const tagOf = (recording: Recording, event: number): string =>
  cut(recording.definitionOf(event)?.name ?? nodeOf(recording, elementOf(recording, event))?.name ?? '?');

/** The event's tag, and the number that tells its element from others of that tag. */
export function EventElement({ recording, event }: { recording: Recording; event: number }): JSX.Element | null {
  if (recording.events.kind(event) === Kind.interaction) return null;
  const element = recording.events.element(event);
  return (
    <>
      <TagLabel name={tagOf(recording, event)} />
      {element > 0 && <span class="muted"> {element}</span>}
    </>
  );
}
