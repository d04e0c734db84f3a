import { useEffect, useState } from 'preact/hooks';
import type { ElementRef } from '../../model/element-ref.ts';
import { poll } from '../inspector/polling.ts';
import { session } from '../state.ts';

// Only rows that are on screen are asked about, all of one document in one call.

interface Asking {
  rows: Map<number, (hint: string) => void>;
  stop: () => void;
}

const documents = new Map<number, Asking>();

function startAsking(document: number): Asking {
  const rows: Asking['rows'] = new Map();
  const stop = poll(document, async () => {
    const elements = [...rows.keys()];
    const hints = await session.call(document, 'describeRows', { elements }).catch(() => []);
    hints.forEach((hint, i) => rows.get(elements[i]!)?.(hint));
  });
  return { rows, stop };
}

/** What tells the element from its siblings, kept up to date while the component is mounted. */
export function useRowHint(row: ElementRef | null): string {
  const [hint, setHint] = useState('');
  useEffect(() => {
    if (!row) return undefined;
    const { document, element } = row;
    const asking = documents.get(document) ?? startAsking(document);
    documents.set(document, asking);
    asking.rows.set(element, setHint);
    return () => {
      if (asking.rows.get(element) === setHint) asking.rows.delete(element);
      if (asking.rows.size) return;
      asking.stop();
      documents.delete(document);
    };
  }, [row?.document, row?.element]);
  return hint;
}
