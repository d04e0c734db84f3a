import type { Signal } from '@preact/signals';
import { addManifest, type Manifest, MANIFESTS_SETTING, manifestsSchema } from '../../../model/manifest/manifest.ts';
import { MOST_MANIFEST_BYTES, readManifest } from '../../../model/manifest/read-manifest.ts';
import { host } from '../../host.ts';
import { saved } from '../../settings.ts';
import { pageOrigin, session } from '../../state.ts';

const TIME_LIMIT_SECONDS = 60;

/** Those of the inspected page's origin. */
export const siteManifests = (): Signal<Manifest[]> => saved(MANIFESTS_SETTING, manifestsSchema, [], pageOrigin.value);

/** What the user has loaded goes before what the host knows. */
export const allManifests = (): Manifest[] => [...siteManifests().value, ...(host.manifests?.value ?? [])];

/** For the site that is open now, even if the page has moved on by the time that the file is read. */
export async function loadManifest(file: Blob | Promise<Blob>, source: string): Promise<void> {
  const manifests = siteManifests();
  const manifest = await readManifest(await file, source);
  manifests.value = addManifest(manifests.value, manifest);
}

/** Stops one piece past the limit, which the reader then reports. */
async function boundedBody(response: Response): Promise<Blob> {
  const pieces: BlobPart[] = [];
  const reader = response.body?.getReader();
  for (let size = 0; reader && size <= MOST_MANIFEST_BYTES;) {
    const { done, value } = await reader.read();
    if (done) break;
    pieces.push(value);
    size += value.byteLength;
  }
  await reader?.cancel();
  return new Blob(pieces);
}

async function download(url: URL): Promise<Blob> {
  const signal = AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000);
  const explain = (cause: unknown): never => {
    const reason = signal.aborted ? `it took more than ${TIME_LIMIT_SECONDS} seconds` : (cause as Error).message;
    throw new Error(`Could not fetch ${url.href}: ${reason}`, { cause });
  };
  const response = await fetch(url, { credentials: 'omit', cache: 'no-store', signal }).catch(explain);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${url.href}.`);
  return boundedBody(response).catch(explain);
}

/** The address may be relative to the page. */
export async function loadManifestFrom(address: string): Promise<void> {
  const base = URL.canParse(session.url) ? session.url : undefined;
  const url = address.trim() && URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new Error('Enter an http or https URL, or choose a file.');
  await loadManifest(download(url), url.href);
}
