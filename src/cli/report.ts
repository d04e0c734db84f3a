import type { Recording } from '../model/recording/recording.ts';
import type { Finding } from '../protocol/finding.ts';
import { counted } from './terminal.ts';

const SEVERITIES = ['error', 'warning', 'info'] as const;
const EVIDENCE_SHOWN = 3;

/** A finding as `--json` prints it. Programs rely on these fields. */
export interface ReportedFinding extends Pick<Finding, 'rule' | 'severity' | 'tag' | 'message' | 'fix' | 'count'> {
  /** Of the document in which it was found. */
  url: string;
  evidence: Pick<Finding['evidence'][number], 'label' | 'source'>[];
}

export function reportedFindings(recording: Recording): ReportedFinding[] {
  return [...recording.documents.values()]
    .flatMap(({ url, findings }) =>
      findings.map(({ rule, severity, tag, message, fix, count, evidence }) => ({
        rule,
        severity,
        tag,
        message,
        fix,
        count,
        url,
        evidence: evidence.map(({ label, source }) => ({ label, source })),
      })),
    )
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

function describe(finding: ReportedFinding, nameOf: (url: string) => string): string[] {
  const { severity, rule, tag, count, message, fix, evidence } = finding;
  return [
    [severity, rule, tag && `<${tag}>`, count > 1 && `(${counted(count, 'time')})`].filter(Boolean).join('  '),
    `  ${message}`,
    ...evidence
      .slice(0, EVIDENCE_SHOWN)
      .map(
        ({ label, source }) =>
          `  - ${label}${source ? ` (${nameOf(source.url)}:${source.line}:${source.column})` : ''}`,
      ),
    `  Fix: ${fix}`,
    '',
  ];
}

export function describeFindings(findings: ReportedFinding[], nameOf: (url: string) => string): string[] {
  if (findings.length === 0) return ['No findings.'];
  const [errors, warnings, infos] = SEVERITIES.map(
    (wanted) => findings.filter(({ severity }) => severity === wanted).length,
  );
  return [
    ...findings.flatMap((finding) => describe(finding, nameOf)),
    `${counted(errors!, 'error')}, ${counted(warnings!, 'warning')}, ${infos} info.`,
  ];
}
