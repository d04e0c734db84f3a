import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Level } from '../protocol/ports.ts';
import { host } from './host.ts';
import { obstacle, reloadButton } from './obstacles.tsx';
import { settingsProblem } from './settings.ts';
import {
  currentTab,
  importedTrace,
  reloadAndRecord,
  sessionProblem,
  sessionState,
  silentFrame,
  topDocument,
} from './state.ts';
import { Button, IconButton } from './ui/button.tsx';
import { EmptyState } from './ui/empty-state.tsx';
import { ICONS } from './ui/icon.tsx';
import { Notice } from './ui/notice.tsx';

const LEVELS: Record<Level, { label: string; explanation: string }> = {
  'from-load': { label: 'From load', explanation: 'The panel has been attached since the first script of this page.' },
  attached: {
    label: 'Attached after load',
    explanation:
      'The page loaded before the panel opened. A reload adds the events of the load, with constructors and upgrades.',
  },
  late: {
    label: 'Partly attached',
    get explanation() {
      return host.whyLate;
    },
  },
};

const dismissed = signal<readonly string[]>([]);

/** How much of the page's life is recorded, and the button that records all of it. */
export function ReloadControl(): JSX.Element {
  const level = topDocument.value && LEVELS[topDocument.value.level];
  const purpose = 'Reload the page and record from its first script.';
  return (
    <>
      {level && (
        <span class="toolbar-text wide-only" data-tooltip={level.explanation}>
          {level.label}
        </span>
      )}
      <IconButton
        icon={ICONS.reload}
        label="Reload and record"
        tooltip={level ? `${purpose}\n${level.explanation}` : purpose}
        disabled={obstacle.value?.barsReload}
        onClick={reloadAndRecord}
      >
        <span class="reload-label">Reload and record</span>
      </IconButton>
    </>
  );
}

/** Stands in for a view of the live page while there is no page to show; otherwise null. */
export function pageObstacle(): JSX.Element | null {
  if (!obstacle.value)
    return sessionState.value === 'connecting' ? <EmptyState title="Connecting to the page…" /> : null;
  const { title, text, action } = obstacle.value;
  return (
    <EmptyState title={title} action={action}>
      <p>{text}</p>
      {sessionState.value === 'restricted' && <p>{sessionProblem.value}</p>}
    </EmptyState>
  );
}

function dismissible(text: string | null, action?: JSX.Element): JSX.Element | null {
  if (!text || dismissed.value.includes(text)) return null;
  return (
    <Notice tone="warning" action={action} onDismiss={() => (dismissed.value = [...dismissed.value, text])}>
      {text}
    </Notice>
  );
}

/** The bars under the tabs. Elements and Registry show an obstacle in full; the other tabs keep what was recorded. */
export function SessionNotices(): JSX.Element {
  const state = sessionState.value;
  const trace = currentTab.value === 'elements' ? null : importedTrace.value;
  const showsObstacle = currentTab.value === 'elements' || currentTab.value === 'registry';
  const inBar = !showsObstacle && !host.showsTraceOnly && obstacle.value;
  if (trace) {
    const back = <Button onClick={() => (importedTrace.value = null)}>Back to the page</Button>;
    return (
      <Notice action={host.showsTraceOnly ? undefined : back}>
        Showing the imported trace <strong>{trace.name}</strong>
      </Notice>
    );
  }
  return (
    <>
      {inBar && (
        <Notice tone="warning" action={inBar.action}>
          {inBar.title}. {inBar.text}
        </Notice>
      )}
      {state === 'paused' && !obstacle.value && (
        <Notice>The page is paused at a breakpoint, or busy. The panel catches up when it runs again.</Notice>
      )}
      {state === 'connected' && silentFrame.value && (
        <Notice>
          The frame at {silentFrame.value} is paused at a breakpoint, or busy. The panel catches up when it runs again.
        </Notice>
      )}
      {topDocument.value?.level === 'late' && dismissible(host.whyLate, reloadButton)}
      {state !== 'restricted' && dismissible(sessionProblem.value)}
      {dismissible(settingsProblem.value)}
    </>
  );
}
