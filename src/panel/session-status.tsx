import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { SessionState } from '../model/session.ts';
import type { Level } from '../protocol/ports.ts';
import { settingsProblem } from './settings.ts';
import { currentTab, importedTrace, reloadAndRecord, sessionProblem, sessionState, topDocument } from './state.ts';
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
    explanation:
      'This tab was open before the extension was installed. A reload adds callback timings, constructors, upgrades and where each element was defined.',
  },
};

const reloadButton = <Button onClick={reloadAndRecord}>Reload and record</Button>;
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
        disabled={sessionState.value === 'restricted' || sessionState.value === 'invalidated'}
        onClick={reloadAndRecord}
      >
        <span class="reload-label">Reload and record</span>
      </IconButton>
    </>
  );
}

const OBSTACLES: Partial<Record<SessionState, { title: string; text: string; action?: JSX.Element }>> = {
  restricted: {
    title: 'Extensions may not run on this page',
    text: 'The browser keeps extensions out of its own pages, its extension store, and sites or files that this extension has no access to.',
  },
  'needs-reload': {
    title: 'This page needs a reload',
    text: 'The extension cannot attach to the page as it is, which happens after an update of the extension.',
    action: reloadButton,
  },
  invalidated: {
    title: 'The extension was updated or turned off',
    text: 'Close DevTools and open it again, then reload the page.',
  },
};

/** Stands in for a view of the live page while there is no page to show; otherwise null. */
export function pageObstacle(): JSX.Element | null {
  if (sessionState.value === 'connecting') return <EmptyState title="Connecting to the page…" />;
  const obstacle = OBSTACLES[sessionState.value];
  if (!obstacle) return null;
  return (
    <EmptyState title={obstacle.title} action={obstacle.action}>
      <p>{obstacle.text}</p>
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
  const obstacle = !showsObstacle && OBSTACLES[state];
  if (trace) {
    return (
      <Notice action={<Button onClick={() => (importedTrace.value = null)}>Back to the page</Button>}>
        Showing the imported trace <strong>{trace.name}</strong>
      </Notice>
    );
  }
  return (
    <>
      {obstacle && (
        <Notice tone="warning" action={obstacle.action}>
          {obstacle.title}. {obstacle.text}
        </Notice>
      )}
      {state === 'paused' && (
        <Notice>The page is paused at a breakpoint, or busy. The panel catches up when it runs again.</Notice>
      )}
      {topDocument.value?.level === 'late' && dismissible(LEVELS.late.explanation, reloadButton)}
      {state !== 'restricted' && dismissible(sessionProblem.value)}
      {dismissible(settingsProblem.value)}
    </>
  );
}
