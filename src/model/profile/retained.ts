import type { Retained } from '../../protocol/retained.ts';
import type { RecordedDocument } from '../recording/recorded-document.ts';
import type { Recording } from '../recording/recording.ts';
import type { Session } from '../session.ts';

export interface RetainedRow {
  tag: string;
  count: number;
  /** With code between backticks; empty if nothing points to one. */
  holder: string;
}

const HOLDING_RULES = ['leaked-listener', 'leaked-resource'];

/** Asks the open documents, and keeps their answers in the recording. */
export async function countRetained(session: Pick<Session, 'documents' | 'call'>, recording: Recording): Promise<void> {
  const answers = session.documents.map(async ({ id }) => {
    const retention = await session.call(id, 'countRetained', null).catch(() => undefined);
    const document = recording.documents.get(id);
    if (!document || !retention || JSON.stringify(retention) === JSON.stringify(document.retention)) return;
    document.retention = retention;
    recording.changed.emit();
  });
  await Promise.all(answers);
}

function holderOf({ findings }: RecordedDocument, { tag, inside }: Retained): string {
  const finding = findings.find((each) => each.tag === tag && HOLDING_RULES.includes(each.rule));
  return finding?.message ?? (inside ? `Inside a removed \`<${inside}>\`.` : '');
}

/** As last counted, the most numerous first. `waiting` elements have left since the last garbage collection. */
export function retainedIn(documents: Iterable<RecordedDocument>): { rows: RetainedRow[]; waiting: number } {
  const rows = new Map<string, RetainedRow>();
  let waiting = 0;
  for (const document of documents) {
    waiting += document.retention?.waiting ?? 0;
    for (const retained of document.retention?.tags ?? []) {
      const row = rows.get(retained.tag) ?? { tag: retained.tag, count: 0, holder: '' };
      row.count += retained.count;
      row.holder ||= holderOf(document, retained);
      rows.set(row.tag, row);
    }
  }
  return { rows: [...rows.values()].sort((a, b) => b.count - a.count), waiting };
}
