import { constants, rmSync } from 'node:fs';
import { access, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { reasonOf } from './text.ts';

type Write = (content: Iterable<string>) => Promise<void>;

async function prepare(path: string): Promise<Write> {
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder');
  if (existing) await access(path, constants.W_OK);
  // Renaming would replace a device or a pipe, such as /dev/null.
  if (existing && !existing.isFile()) return (content) => writeFile(path, content);
  const destination = existing ? await realpath(path) : path;
  const draft = join(dirname(destination), `.ce-devtools-${crypto.randomUUID()}.tmp`);
  await writeFile(draft, '', { flag: 'wx', mode: existing?.mode });
  const discard = (): void => rmSync(draft, { force: true });
  process.once('exit', discard);
  return async (content) => {
    await writeFile(draft, content, { flush: true });
    await rename(draft, destination);
    process.off('exit', discard);
  };
}

/** Rejects at once if the path cannot be written. The function that it gives replaces the file whole, or not at all. */
export async function prepareOutput(path: string): Promise<Write> {
  const explain = (cause: unknown): never => {
    throw new Error(`Cannot write ${path}: ${reasonOf(cause)}.`, { cause });
  };
  const write = await prepare(path).catch(explain);
  return (content) => write(content).catch(explain);
}
