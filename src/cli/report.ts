import type { Evidence, FindingGroup } from '../model/findings.ts';
import { formatCount } from '../model/format-count.ts';
import { SEVERITIES } from '../protocol/rules.ts';

const EVIDENCE_SHOWN = 3;

/** A finding as `--json` prints it. Programs rely on these fields. */
interface ReportedFinding extends Omit<FindingGroup, 'key' | 'elements' | 'evidence'> {
  evidence: Pick<Evidence, 'label' | 'source'>[];
}

export function reported(finding: FindingGroup): ReportedFinding {
  const { rule, severity, tag, subject, message, fix, count, urls, evidence } = finding;
  return {
    rule,
    severity,
    tag,
    subject,
    message,
    fix,
    count,
    urls,
    evidence: evidence.map(({ label, source }) => ({
      label,
      source: source && { url: source.url, line: source.line, column: source.column },
    })),
  };
}

function describe(finding: FindingGroup, nameOf: (url: string) => string): string[] {
  const { severity, rule, tag, count, message, fix, evidence } = finding;
  return [
    [severity, rule, tag && `<${tag}>`, count > 1 && `(${formatCount(count, 'time')})`].filter(Boolean).join('  '),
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

export function describeFindings(findings: FindingGroup[], nameOf: (url: string) => string): string[] {
  if (findings.length === 0) return ['No findings.'];
  const [errors, warnings, infos] = SEVERITIES.map(
    (wanted) => findings.filter(({ severity }) => severity === wanted).length,
  );
  return [
    ...findings.flatMap((finding) => describe(finding, nameOf)),
    `${formatCount(errors!, 'error')}, ${formatCount(warnings!, 'warning')}, ${infos} info.`,
  ];
}
