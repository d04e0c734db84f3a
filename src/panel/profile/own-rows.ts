import type { RecordedDocument } from '../../model/recording/recorded-document.ts';
import type { Recording } from '../../model/recording/recording.ts';
import type { Definition } from '../../protocol/definition.ts';
import { watchClass } from '../sources/originals.ts';
import { passesOwnCode, showsOwnCodeOnly } from '../sources/own-code.tsx';

/** The rows that the "Own code" filter lets through. `keyOf` gives the key of a definition's row. */
export function ownRows<Row>(
  rows: Row[],
  { documents }: Recording,
  keyOfRow: (row: Row) => string,
  keyOf: (definition: Definition, document: RecordedDocument) => string,
): Row[] {
  if (!showsOwnCodeOnly.value) return rows;
  const kept = new Set<string>();
  for (const document of documents.values()) {
    for (const definition of document.definitions.values()) {
      if (passesOwnCode(watchClass(document, definition))) kept.add(keyOf(definition, document));
    }
  }
  return rows.filter((row) => kept.has(keyOfRow(row)));
}
