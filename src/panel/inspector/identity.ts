import { useMemo } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import { ElementLog } from '../../model/recording/element-log.ts';
import type { TreeNode } from '../../model/tree/tree-node.ts';
import type { Definition } from '../../protocol/definition.ts';
import { Kind } from '../../protocol/events.ts';
import { liveRecording } from '../state.ts';
import { tree } from '../tree.ts';
import { derive, watch } from '../watch.ts';

export interface Identity {
  state: TreeNode['state'] | 'gone';
  /** A tag, or a document's URL. Empty if the element went before anything was learned of it. */
  name: string;
  builtIn: string;
  idAttribute: string;
  definition?: Definition | undefined;
  /** What a failed element's constructor threw, if that was recorded. */
  failure?: string | undefined;
  /** Of the document in a frame, if it is reached. */
  frameUrl?: string | undefined;
}

function failureIn(log: ElementLog): string | undefined {
  const { events } = liveRecording;
  const error = log.update().history.find((event) => events.kind(event) === Kind.error);
  return error === undefined ? undefined : events.newValue(error).text;
}

function identityOf(element: ElementRef, log: ElementLog, before: Identity | undefined): Identity {
  const node = tree.get(element);
  if (node) {
    const { state, name, builtIn, idAttribute, lastChild } = node;
    const definition = liveRecording.documents.get(element.document)?.definitions.get(node.definition);
    const failure = state === 'failed' ? failureIn(log) : undefined;
    const frameUrl = lastChild?.state === 'document' ? lastChild.name : undefined;
    return { state, name, builtIn, idAttribute, definition, failure, frameUrl };
  }
  // While the tree is built anew, as for another order, its elements are only missing from it.
  if (before) return tree.documents.get(element.document)?.complete === false ? before : { ...before, state: 'gone' };
  const last = log.update().history.at(-1);
  const definition = last === undefined ? undefined : liveRecording.definitionOf(last);
  return {
    state: 'gone',
    name: definition?.name ?? '',
    builtIn: definition?.extends ?? '',
    idAttribute: '',
    definition,
  };
}

/** What the tree and the recording know of the element. A component that calls this renders again as that changes. */
export function useIdentity(element: ElementRef): Identity {
  return useMemo(() => {
    const log = new ElementLog(liveRecording, element);
    let known: Identity | undefined;
    const read = (): Identity => {
      const next = identityOf(element, log, known);
      return (known = known && JSON.stringify(next) === JSON.stringify(known) ? known : next);
    };
    // Definitions and errors arrive with batches that may leave the tree as it is.
    const recordingChanges = watch(liveRecording.changed, 250);
    return derive(tree.changed, () => (recordingChanges.value, read()));
  }, [element.document, element.element]).value;
}
