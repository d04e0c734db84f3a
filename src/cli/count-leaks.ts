import type { BrowserTab } from '../driver/browser.ts';
import { inTime } from '../driver/until.ts';
import { countRetained, retainedIn } from '../model/profile/retained.ts';
import type { Recording } from '../model/recording/recording.ts';
import type { Session } from '../model/session.ts';
import { warn } from './terminal.ts';

/** Counts the retained elements into the recording, after a garbage collection if any element has left the page. */
export async function countLeaks(tab: BrowserTab, session: Session, recording: Recording): Promise<void> {
  async function count(): Promise<void> {
    await countRetained(session, recording);
    const { rows, waiting } = retainedIn(recording.documents.values());
    if (!rows.length && !waiting) return;
    await tab.collectGarbage();
    await countRetained(session, recording);
  }
  await inTime(count(), 'The page did not count its retained elements').catch((error: Error) => warn(error.message));
}
