import { computed, effect, signal } from '@preact/signals';
import type { Obstacle } from '../../host.ts';
import { chosen, pages } from './link.ts';
import { isChosenConnected, PageButtons } from './page-chooser.tsx';
import { serverInfo, serverState } from './server.ts';

/** A reload takes less, and needs no word. */
const PATIENCE_MS = 1000;

const lacksPage = computed(() => !isChosenConnected());
const hasWaited = signal(false);

effect(() => {
  hasWaited.value = false;
  const timer = lacksPage.value ? setTimeout(() => (hasWaited.value = true), PATIENCE_MS) : undefined;
  return () => clearTimeout(timer);
});

function describe(): Obstacle | undefined {
  const { script, trace } = serverInfo.value;
  if (serverState.value === 'refused') {
    const text = 'Open the whole address that the command or Vite printed, with the part after #.';
    return { title: 'The server refuses this address', text };
  }
  if (serverState.value === 'down') {
    return { title: 'The server does not answer', text: 'The panel goes on by itself when it is started again.' };
  }
  if (trace) return { title: 'A trace has no live tree', text: 'The other tabs show what it recorded.' };
  if (!hasWaited.value && (chosen.value || pages.value.length < 2)) return undefined;
  if (chosen.value) {
    const text = 'It is loading, asleep or closed. The panel goes on by itself when it is back.';
    return { title: 'The page is not connected', text, action: <PageButtons /> };
  }
  if (pages.value.length > 0)
    return { title: 'Choose a page', text: 'Several are connected.', action: <PageButtons /> };
  const title = 'No page is connected';
  if (!script) return { title, text: 'Open the app in any browser.' };
  const action = <code class="mono script-tag">{`<script src="${script}" crossorigin></script>`}</code>;
  return { title, text: 'Put this first in the page’s <head>, and load the page.', action };
}

export const obstacle = computed((): Obstacle | undefined => {
  const found = describe();
  return found && { ...found, barsReload: true };
});
