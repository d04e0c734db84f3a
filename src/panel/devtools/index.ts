import { selectElement } from '../selection.ts';
import { session } from '../state.ts';
import { followBrowserSelection } from './browser-selection.ts';
import { keepConsoleVariable } from './console-variable.ts';
import { nearest } from './nearest.ts';
import { reportingFailure, showOutcomes } from './outcome.tsx';
import { steerPicker } from './picker.ts';

async function selectContextMenuTarget(document: number): Promise<void> {
  const node = nearest({ document, element: await session.call(document, 'contextMenuTarget', null) });
  if (!node) throw new Error('There is no custom element where the menu was opened.');
  selectElement(node);
}

/** Called once at start-up, after the settings have loaded and before the session starts. */
export function connectToDevtools(): void {
  steerPicker();
  followBrowserSelection();
  keepConsoleVariable();
  session.contextMenuChosen.on(({ id }) => void reportingFailure(() => selectContextMenuTarget(id)));
  // After the app's first render, which would take over what is in the body.
  queueMicrotask(showOutcomes);
}
