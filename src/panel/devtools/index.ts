import { showOutcomes } from './outcome.tsx';

/** Called once at start-up, after the settings have loaded and before the session starts. */
export function connectToDevtools(): void {
  // After the app's first render, which would take over what is in the body.
  queueMicrotask(showOutcomes);
}
