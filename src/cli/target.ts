import { createReadStream, existsSync, openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { Recording } from '../model/recording/recording.ts';
import { readTrace } from '../model/trace/read-trace.ts';
import { reasonOf } from '../report/text.ts';

export type PageTarget = { kind: 'url'; url: string } | { kind: 'file'; path: string };
export type Target = PageTarget | { kind: 'trace'; path: string };

const SNIFFED_BYTES = 1 << 16;
const GZIP_MAGIC = '\x1f\x8b';
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;
/** An address as people type it. A dev server speaks plain HTTP. */
const HOST_AND_PORT = /^(localhost|([\w.-]+|\[[\da-f:]+\]):\d+)([/?#]|$)/i;
const JSON_START = /^(\{\s*(["}]|$)|\[\s*([[{"\]\d]|$))/;

/** The start of the file, with its ASCII characters right in any encoding. */
async function sniff(path: string): Promise<string> {
  const head = await buffer(createReadStream(path, { end: SNIFFED_BYTES }));
  return head.toString('latin1').replace(BYTE_ORDER_MARK, '').replaceAll('\0', '').trimStart();
}

/** By content, since a trace can have any name. The trace reader explains what is wrong with other JSON. */
async function kindOf(path: string): Promise<'file' | 'trace'> {
  const text = await sniff(path);
  if (text === '') throw new Error('it is empty');
  if (text.startsWith('<')) return 'file';
  if (text.startsWith(GZIP_MAGIC) || JSON_START.test(text) || text.includes('"traceEvents"')) return 'trace';
  // A page may begin with text, but so does a script with markup in it, which would pass every check.
  if (/\.html?$/i.test(path) && /<[a-z]/i.test(text)) return 'file';
  throw new Error('it is neither an HTML page nor a trace');
}

export async function resolveTarget(argument: string): Promise<Target> {
  const url = HOST_AND_PORT.test(argument) && !existsSync(argument) ? `http://${argument}` : argument;
  if (/^https?:\/\//i.test(url)) {
    if (!URL.canParse(url)) throw new Error(`${argument} is not a valid URL.`);
    return { kind: 'url', url: new URL(url).href };
  }
  try {
    let path = argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument);
    if ((await stat(path)).isDirectory()) path = join(path, 'index.html');
    if (!(await stat(path)).isFile()) throw new Error('it is not a regular file');
    return { kind: await kindOf(path), path };
  } catch (error) {
    const hint = /^([\w.-]{2,}:|www\.)/.test(argument) ? ' A URL must begin with http:// or https://.' : '';
    throw new Error(`Cannot read ${argument}: ${reasonOf(error)}.${hint}`, { cause: error });
  }
}

export async function readTraceFile(path: string, argument: string): Promise<Recording> {
  return readTrace(await openAsBlob(path)).catch((cause: Error) => {
    throw new Error(`Cannot read ${argument}. ${cause.message}`, { cause });
  });
}

export async function resolvePage(argument: string): Promise<PageTarget> {
  const target = await resolveTarget(argument);
  if (target.kind !== 'trace') return target;
  throw new Error(
    `${argument} is not a page. To view a trace, use ce-devtools view, or import it in the panel's Timeline tab.`,
  );
}
