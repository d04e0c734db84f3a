import { openAsBlob } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeTextPieces } from '../model/decode-text.ts';
import { reasonOf } from './terminal.ts';

export type PageTarget = { kind: 'url'; url: string } | { kind: 'file'; path: string };
export type Target = PageTarget | { kind: 'trace'; path: string };

const SNIFFED_BYTES = 1 << 20;
const GZIP_MAGIC = 0x1f8b;
const JSON_START = /^\s*(\{\s*(["}]|$)|\[\s*([[{"\]\d]|$))/;

/** By content, since a trace can have any name. The trace reader explains what is wrong with other JSON. */
async function kindOf(path: string): Promise<'file' | 'trace'> {
  const head = (await openAsBlob(path)).slice(0, SNIFFED_BYTES);
  if (head.size >= 2 && new DataView(await head.slice(0, 2).arrayBuffer()).getUint16(0) === GZIP_MAGIC) return 'trace';
  let text = '';
  for await (const piece of decodeTextPieces(head, { maxBytes: SNIFFED_BYTES })) text += piece;
  if (text.trim() === '') throw new Error('it is empty');
  const markup = text.search(/<[a-z!?]/i);
  const events = text.indexOf('"traceEvents"');
  if (JSON_START.test(text) || (events >= 0 && (markup < 0 || events < markup))) return 'trace';
  if (markup < 0 || text.slice(0, 512).includes('\0')) throw new Error('it is neither an HTML page nor a trace');
  return 'file';
}

export async function resolveTarget(argument: string): Promise<Target> {
  if (/^https?:\/\//i.test(argument)) {
    if (!URL.canParse(argument)) throw new Error(`${argument} is not a valid URL.`);
    return { kind: 'url', url: new URL(argument).href };
  }
  try {
    let path = argument.startsWith('file://') ? fileURLToPath(argument) : resolve(argument);
    if ((await stat(path)).isDirectory()) path = join(path, 'index.html');
    if (!(await stat(path)).isFile()) throw new Error('it is not a regular file');
    // `openAsBlob` does not say why it fails.
    await (await open(path)).close();
    return { kind: await kindOf(path), path };
  } catch (error) {
    const hint = /^([\w.-]{2,}:|www\.)/.test(argument) ? ' A URL must begin with http:// or https://.' : '';
    throw new Error(`Cannot read ${argument}: ${reasonOf(error)}.${hint}`, { cause: error });
  }
}

export async function resolvePage(argument: string): Promise<PageTarget> {
  const target = await resolveTarget(argument);
  if (target.kind !== 'trace') return target;
  throw new Error(`${argument} is not a page. To view a trace, import it in the panel's Timeline tab.`);
}
