import type { JSX } from 'preact';
import type { FindingGroup } from '../../model/findings.ts';
import { formatCount } from '../../model/format-count.ts';
import { RULE_IDS } from '../../model/rules.ts';
import { SEVERITIES } from '../../protocol/rules.ts';
import { sessionState, watchRecording } from '../state.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { SearchBox } from '../ui/inputs.tsx';
import { SplitPane } from '../ui/split-pane.tsx';
import { Toolbar, ToolbarSpacer, ToolbarText } from '../ui/toolbar.tsx';
import { FindingDetails } from './finding-details.tsx';
import { FindingList } from './finding-list.tsx';
import { FindingNotices } from './finding-notices.tsx';
import { filterText, selectedKey, shownFindings, titleOf } from './findings-state.ts';

const NOUNS = { error: 'error', warning: 'warning', info: 'note' };

function summarize(findings: FindingGroup[]): string {
  return SEVERITIES.flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length ? formatCount(length, NOUNS[severity]) : [];
  }).join(', ');
}

const matches = ({ rule, severity, tag, message }: FindingGroup, text: string): boolean =>
  [rule, titleOf(rule), severity, tag, message].some((field) => field.toLowerCase().includes(text));

function NoFindings(): JSX.Element {
  const { recording, isLive } = watchRecording();
  if (!isLive) return <EmptyState title="This trace has no findings" />;
  if (!recording.top)
    return <EmptyState title={sessionState.value === 'connecting' ? 'Connecting to the page…' : 'No page to check'} />;
  return (
    <EmptyState title="No findings">
      {RULE_IDS.length} rules watch for mistakes that fail silently, such as a leaked listener or a child with no slot.
      Use the page: they judge only what it does.
    </EmptyState>
  );
}

function Findings({ all }: { all: FindingGroup[] }): JSX.Element {
  const text = filterText.value.trim().toLowerCase();
  const findings = all.filter((finding) => matches(finding, text));
  const selected = findings.find(({ key }) => key === selectedKey.value) ?? findings[0];
  const showAll = <Button onClick={() => (filterText.value = '')}>Show all</Button>;
  const list = (
    <>
      <Toolbar label="Findings">
        <SearchBox
          label="Filter findings"
          placeholder="Rule, tag or text"
          value={filterText.value}
          onInput={(value) => (filterText.value = value)}
        />
        <ToolbarSpacer />
        <ToolbarText>
          {text ? `${formatCount(findings.length)} of ${formatCount(all.length)}` : summarize(all)}
        </ToolbarText>
      </Toolbar>
      {selected ? (
        <FindingList findings={findings} selected={selected} />
      ) : (
        <EmptyState title="No finding matches" action={showAll} />
      )}
    </>
  );
  const details = selected && <FindingDetails key={selected.key} finding={selected} />;
  return <SplitPane id="findings" label="Resize the details" initial={50} first={list} second={details} />;
}

export function FindingsTab(): JSX.Element {
  const all = shownFindings.value;
  return (
    <div class="column">
      <FindingNotices />
      {all.length ? <Findings all={all} /> : <NoFindings />}
    </div>
  );
}
