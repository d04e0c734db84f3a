import type { ElementRef } from '../../model/element-ref.ts';
import { selectedElement } from '../selection.ts';
import { session } from '../state.ts';
import { tree } from '../tree.ts';
import { report, reportingFailure } from './outcome.tsx';

/** Keeps `$ce` on the selected element, in that element's frame. */
export function keepConsoleVariable(): void {
  let holder: number | undefined;
  // Nobody asked for this, so a page that has its own `$ce` is no cause for a message.
  const set = (document: number, element: number | null): void =>
    void session.call(document, 'setVariable', { element, explicit: false }).catch(() => {});
  selectedElement.subscribe((selected) => {
    if (holder !== undefined && holder !== selected?.document) set(holder, null);
    holder = selected?.document;
    if (selected) set(selected.document, selected.element || null);
  });
}

/** Also for an element in a closed shadow root. */
export function storeInConsole({ document, element }: ElementRef): Promise<void> {
  return reportingFailure(async () => {
    await session.call(document, 'setVariable', { element, explicit: true });
    const where = tree.documents.get(document)?.isTop ? '' : ", once its frame is chosen as the console's context";
    report('info', `This element is $ce in the console${where}.`);
  });
}
