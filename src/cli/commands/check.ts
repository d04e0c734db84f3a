import { openAsBlob } from 'node:fs';
import { groupFindings, isProblem, rulesMissingLoad } from '../../model/findings.ts';
import { readTrace } from '../../model/trace/read-trace.ts';
import type { CommandNamed } from '../arguments.ts';
import { type RecordedPage, recordPage } from '../record-page.ts';
import { describeFindings, reported } from '../report.ts';
import { resolveTarget } from '../target.ts';
import { print, printableJson, warn } from '../terminal.ts';

async function recordingOf(argument: string, waitMs: number | undefined): Promise<RecordedPage> {
  const target = await resolveTarget(argument);
  if (target.kind !== 'trace') return recordPage(target, waitMs);
  const recording = await readTrace(await openAsBlob(target.path)).catch((cause: Error) => {
    throw new Error(`Cannot read ${argument}. ${cause.message}`, { cause });
  });
  return { recording, nameOf: (url) => url };
}

/** Resolves to false if there is an error or a warning. */
export async function check({ target, json, ignore, waitMs }: CommandNamed<'check'>): Promise<boolean> {
  const { recording, nameOf } = await recordingOf(target, waitMs);
  const hampered = rulesMissingLoad(recording).filter((rule) => !ignore.includes(rule));
  if (hampered.length > 0) warn(`The page's load was not recorded, so these rules saw little: ${hampered.join(', ')}.`);
  const findings = groupFindings(recording, ignore);
  if (json) console.log(printableJson({ findings: findings.map(reported) }));
  else print(describeFindings(findings, nameOf));
  return !findings.some(isProblem);
}
