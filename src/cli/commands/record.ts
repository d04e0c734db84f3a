import { realpath } from 'node:fs/promises';
import { writeTrace } from '../../model/trace/write-trace.ts';
import type { CommandNamed } from '../arguments.ts';
import { prepareOutput } from '../../report/output-file.ts';
import { recordPage } from '../record-page.ts';
import { summarize } from '../summary.ts';
import { resolvePage } from '../target.ts';
import { print } from '../terminal.ts';

export async function record({ target, out, ...options }: CommandNamed<'record'>): Promise<void> {
  const page = await resolvePage(target);
  if (page.kind === 'file' && (await realpath(page.path)) === (await realpath(out).catch(() => null))) {
    throw new Error(`Cannot write ${out}: it is the page to record.`);
  }
  const write = await prepareOutput(out);
  const { recording } = await recordPage(page, options, 'all');
  await write(writeTrace(recording));
  print([...summarize(recording), '', `Wrote ${out}.`]);
}
