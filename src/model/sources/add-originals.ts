import type { PageFetch } from '../../protocol/page-fetch.ts';
import { within } from '../../protocol/patience.ts';
import type { Position } from '../../protocol/stack.ts';
import type { Recording } from '../recording/recording.ts';
import { type Located, originalsOf } from './originals.ts';
import { SOURCE_LIMITS } from './place.ts';
import { localTable } from './script-table.ts';
import { SourceLoader } from './source-loader.ts';

const loaders = new WeakMap<Recording, SourceLoader>();

function loaderOf(recording: Recording, pageFetch: PageFetch): SourceLoader {
  if (!loaders.has(recording)) loaders.set(recording, new SourceLoader(recording, pageFetch, localTable()));
  return loaders.get(recording)!;
}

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
  const loader = loaderOf(recording, pageFetch);
  await within(SOURCE_LIMITS.totalPatienceMs, scope === 'all' ? loader.everything() : loader.findings());
}

/** For a place in the top document that is not in the recording, such as that of an uncaught error. */
export async function locateInPage(recording: Recording, pageFetch: PageFetch, position: Position): Promise<Located> {
  const frame = { ...position, functionName: '' };
  const { top } = recording;
  if (!top) return { ...frame, owner: 'unknown' };
  await within(SOURCE_LIMITS.totalPatienceMs, loaderOf(recording, pageFetch).frames(top, [frame]));
  return originalsOf(top).locate(frame);
}
