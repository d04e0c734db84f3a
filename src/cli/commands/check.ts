import { openAsBlob } from 'node:fs';
import { readTrace } from '../../model/trace/read-trace.ts';
import type { CommandNamed } from '../arguments.ts';
import { type RecordedPage, recordPage } from '../record-page.ts';
import { describeFindings, reportedFindings } from '../report.ts';
import { resolveTarget } from '../target.ts';
import { print, printableJson, warn } from '../terminal.ts';

async function recordingOf(argument: string, waitMs: number | undefined): Promise<RecordedPage> {
  const target = await resolveTarget(argument);
  if (target.kind !== 'trace') return recordPage(target, waitMs);
  const recording = await readTrace(await openAsBlob(target.path)).catch((cause: Error) => {
    throw new Error(`Cannot read ${argument}. ${cause.message}`, { cause });
  });
  if (recording.top?.level !== 'from-load') {
    warn('The trace does not begin with the page load, so the rules that need that could not run.');
  }
  return { recording, nameOf: (url) => url };
}

/** Resolves to false if there is an error or a warning. */
export async function check({ target, json, ignore, waitMs }: CommandNamed<'check'>): Promise<boolean> {
  const { recording, nameOf } = await recordingOf(target, waitMs);
  const findings = reportedFindings(recording).filter(({ rule }) => !ignore.includes(rule));
  if (json) console.log(printableJson({ findings }));
  else print(describeFindings(findings, nameOf));
  return findings.every(({ severity }) => severity === 'info');
}
