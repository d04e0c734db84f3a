import type { JSX } from 'preact';
import { host } from './host.ts';
import { ReloadControl, SessionNotices } from './session-status.tsx';
import { currentTab } from './state.ts';
import { TabList, TABS } from './tabs.tsx';
import { ErrorBoundary } from './ui/error-boundary.tsx';
import { TooltipLayer } from './ui/tooltip.tsx';

export function App(): JSX.Element {
  const tab = currentTab.value;
  const { View } = TABS[tab];
  return (
    <main class="app">
      <h1 class="visually-hidden">Custom Elements</h1>
      <div class="app-bar">
        <TabList />
        {host.Controls && <host.Controls />}
        {!host.showsTraceOnly && <ReloadControl />}
      </div>
      <SessionNotices />
      <div id="tab-panel" class="column" role="tabpanel" aria-labelledby={`tab-${tab}`}>
        <ErrorBoundary key={tab}>
          <View />
        </ErrorBoundary>
      </div>
      <TooltipLayer />
    </main>
  );
}
