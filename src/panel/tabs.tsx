import type { ComponentType, JSX } from 'preact';
import { ElementsTab } from './elements/elements-tab.tsx';
import { FindingCount } from './findings/finding-badge.tsx';
import { FindingsTab } from './findings/findings-tab.tsx';
import { ProfileTab } from './profile/profile-tab.tsx';
import { RegistryTab } from './registry/registry-tab.tsx';
import { currentTab, TAB_IDS, type TabId } from './state.ts';
import { TimelineTab } from './timeline/timeline-tab.tsx';

export const TABS: Record<TabId, { title: string; View: ComponentType; Count?: ComponentType }> = {
  elements: { title: 'Elements', View: ElementsTab },
  registry: { title: 'Registry', View: RegistryTab },
  timeline: { title: 'Timeline', View: TimelineTab },
  profile: { title: 'Profile', View: ProfileTab },
  findings: { title: 'Findings', View: FindingsTab, Count: FindingCount },
};

function moveByKey(event: KeyboardEvent): void {
  const index = TAB_IDS.indexOf(currentTab.value);
  const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % TAB_IDS.length, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  currentTab.value = TAB_IDS.at(target)!;
  document.getElementById(`tab-${currentTab.value}`)?.focus();
}

export function TabList(): JSX.Element {
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={moveByKey}>
      {TAB_IDS.map((id) => {
        const { title, Count } = TABS[id];
        const selected = id === currentTab.value;
        return (
          <button
            key={id}
            id={`tab-${id}`}
            type="button"
            class="tab"
            role="tab"
            aria-selected={selected}
            aria-controls="tab-panel"
            tabIndex={selected ? 0 : -1}
            onClick={() => (currentTab.value = id)}
          >
            {title}
            {Count && <Count />}
          </button>
        );
      })}
    </div>
  );
}
