import { computed } from '@preact/signals';
import type { SessionState } from '../model/session-state.ts';
import { host, type Obstacle } from './host.ts';
import { isStalled, reloadAndRecord, session, sessionState } from './state.ts';
import { Button } from './ui/button.tsx';

export const reloadButton = <Button onClick={reloadAndRecord}>Reload and record</Button>;

const OBSTACLES: Partial<Record<SessionState, Obstacle>> = {
  restricted: {
    title: 'Extensions may not run on this page',
    text: 'The browser keeps extensions out of its own pages, its extension store, and sites or files that this extension has no access to.',
    barsReload: true,
  },
  'needs-reload': {
    title: 'This page needs a reload',
    text: 'The extension cannot attach to the page as it is, which happens after an update of the extension.',
    action: reloadButton,
  },
  displaced: {
    title: 'Another panel is inspecting this tab',
    text: 'A tab serves one panel at a time. This one goes on when the other closes.',
    action: <Button onClick={() => session.takeOver()}>Inspect it here</Button>,
  },
  'no-tab': {
    title: 'DevTools is not inspecting a tab',
    text: 'The panel works on the tabs of this browser. It cannot reach a page outside a tab, one on another device, or a private window that the extension is not allowed in.',
    barsReload: true,
  },
  invalidated: {
    title: 'The extension was updated or turned off',
    text: 'Close DevTools and open it again, then reload the page.',
    barsReload: true,
  },
};

const STALLED: Obstacle = {
  title: 'The page does not answer',
  text: 'It may be paused at a breakpoint, busy, still on its way, or have crashed. The panel connects as soon as the page runs.',
  action: reloadButton,
};

export const obstacle = computed(
  () => host.obstacle?.value ?? (isStalled.value ? STALLED : OBSTACLES[sessionState.value]),
);
