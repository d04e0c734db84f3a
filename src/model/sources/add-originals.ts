import type { PageFetch } from '../../protocol/page-fetch.ts';
import type { Recording } from '../recording/recording.ts';
import { SOURCE_LIMITS } from './place.ts';
import { within } from './read-file.ts';
import { localTable } from './script-table.ts';
import { SourceLoader } from './source-loader.ts';

const loaders = new WeakMap<Recording, SourceLoader>();

/**
 * For a host without a view to keep responsive. Reads the maps that the findings need, or all that a trace needs, after
 * which `groupFindings` and `writeTrace` give originals. Call it while the page is open, as often as the recording
 * grows: nothing is read twice. It never rejects.
 */
export async function addOriginals(
  recording: Recording,
  pageFetch: PageFetch,
  scope: 'findings' | 'all',
): Promise<void> {
  const loader = loaders.get(recording) ?? new SourceLoader(recording, pageFetch, localTable());
  loaders.set(recording, loader);
  await within(SOURCE_LIMITS.totalPatienceMs, scope === 'all' ? loader.everything() : loader.findings());
}
