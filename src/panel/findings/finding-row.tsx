import type { JSX } from 'preact';
import type { FindingGroup } from '../../model/findings.ts';
import { formatCount } from '../../model/format-count.ts';
import { PackageBadge } from '../sources/own-code.tsx';
import { Badge } from '../ui/badge.tsx';
import type { VisibleRow } from '../ui/virtual-list.tsx';
import { FindingText, SeverityIcon } from './finding-text.tsx';
import { titleOf } from './findings-state.ts';

interface FindingRowProps {
  finding: FindingGroup;
  theme: string;
  rowProps: VisibleRow['props'];
}

export function FindingRow({ finding, theme, rowProps }: FindingRowProps): JSX.Element {
  const { rule, severity, tag, message, count } = finding;
  return (
    <div {...rowProps} role="option" aria-description={theme} class="row finding-row">
      <SeverityIcon severity={severity} />
      <div class="finding-row-title">
        <strong class="ellipsis">{titleOf(rule)}</strong>
        <span class="mono syntax-tag ellipsis">{`<${tag}>`}</span>
        {count > 1 && <Badge tooltip={`Seen ${formatCount(count)} times`}>{`×${formatCount(count)}`}</Badge>}
        <PackageBadge of={finding} />
        <span class="finding-rule mono muted ellipsis">{rule}</span>
      </div>
      <div class="finding-row-message muted ellipsis">
        <FindingText text={message} />
      </div>
    </div>
  );
}
