import type { JSX } from 'preact';
import type { FindingGroup } from '../../model/findings.ts';
import { formatCount } from '../../model/format-count.ts';
import { Badge } from '../ui/badge.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { FindingText, SeverityIcon } from './finding-text.tsx';
import { selectedKey, titleOf } from './findings-state.ts';

const ROW_HEIGHT = 40;

export function FindingList({ findings, selected }: { findings: FindingGroup[]; selected: FindingGroup }): JSX.Element {
  return (
    <VirtualList
      role="listbox"
      label="Findings"
      count={findings.length}
      rowHeight={ROW_HEIGHT}
      activeIndex={findings.indexOf(selected)}
      revealKey={selected.key}
      onActivate={(index) => (selectedKey.value = findings[index]!.key)}
    >
      {(rows) =>
        rows.map(({ index, props }) => {
          const { key, rule, severity, tag, message, count } = findings[index]!;
          return (
            <div key={key} {...props} role="option" class="row finding-row">
              <SeverityIcon severity={severity} />
              <div class="finding-row-title">
                <strong class="ellipsis">{titleOf(rule)}</strong>
                <span class="mono syntax-tag ellipsis">{`<${tag}>`}</span>
                {count > 1 && <Badge tooltip={`Seen ${formatCount(count)} times`}>{`×${formatCount(count)}`}</Badge>}
                <span class="finding-rule mono muted ellipsis">{rule}</span>
              </div>
              <div class="finding-row-message muted ellipsis">
                <FindingText text={message} />
              </div>
            </div>
          );
        })
      }
    </VirtualList>
  );
}
