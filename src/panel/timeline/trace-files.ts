import { signal } from '@preact/signals';
import type { Recording } from '../../model/recording/recording.ts';
import { SOURCE_LIMITS } from '../../model/sources/place.ts';
import { readTrace } from '../../model/trace/read-trace.ts';
import { writeTrace } from '../../model/trace/write-trace.ts';
import { within } from '../../protocol/patience.ts';
import { sourceLoader } from '../sources/originals.ts';
import { importedTrace, liveRecording } from '../state.ts';

/** Long enough for the user to answer the browser's save dialog. */
const DOWNLOAD_LIFETIME_MS = 10 * 60_000;

/** The import or export that is running. */
export const transfer = signal<{ label: string; share: number; cancel: () => void } | null>(null);
export const transferError = signal<string | null>(null);

type Work = (signal: AbortSignal, onProgress: (share: number) => void) => Promise<void>;

/** One at a time: a new one cancels the one before. */
async function run(label: string, failure: string, work: Work): Promise<void> {
  transfer.value?.cancel();
  const controller = new AbortController();
  const cancel = (): void => {
    if (!controller.signal.aborted) transfer.value = null;
    controller.abort();
  };
  const onProgress = (share: number): void => {
    const rounded = Math.floor(share * 100) / 100;
    if (!controller.signal.aborted && rounded !== transfer.value?.share)
      transfer.value = { label, share: rounded, cancel };
  };
  transferError.value = null;
  onProgress(0);
  try {
    await work(controller.signal, onProgress);
  } catch (error) {
    if (!controller.signal.aborted) transferError.value = `${failure} ${(error as Error).message}`;
  }
  cancel();
}

export const importTrace = (file: File): Promise<void> =>
  run(`Importing ${file.name}`, `${file.name} was not imported.`, async (signal, onProgress) => {
    const recording = await readTrace(file, { signal, onProgress });
    signal.throwIfAborted();
    importedTrace.value = { name: file.name, recording };
  });

function fileNameOf({ top }: Recording): string {
  const host = top && URL.canParse(top.url) ? new URL(top.url).hostname : '';
  const stamp = new Date().toISOString().replace(/[-:]|\..*/g, '');
  return `ce-trace-${host && `${host}-`}${stamp}.json`;
}

export const exportTrace = (recording: Recording): Promise<void> =>
  run('Exporting the trace', 'The trace was not exported.', async (signal, onProgress) => {
    if (recording === liveRecording) await within(SOURCE_LIMITS.totalPatienceMs, sourceLoader.everything());
    const parts: Blob[] = [];
    for (const piece of writeTrace(recording, onProgress)) {
      parts.push(new Blob([piece]));
      // Reading from the blob lets the panel paint, and fails if the browser has no room for it.
      await parts.at(-1)!.slice(0, 1).arrayBuffer();
      signal.throwIfAborted();
    }
    const href = URL.createObjectURL(new Blob(parts, { type: 'application/json' }));
    Object.assign(document.createElement('a'), { href, download: fileNameOf(recording) }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
  });
