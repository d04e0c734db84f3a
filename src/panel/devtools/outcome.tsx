import './devtools.css';
import { signal } from '@preact/signals';
import { type JSX, render } from 'preact';
import { Notice } from '../ui/notice.tsx';

const SHOWN_MS = 8000;

const outcome = signal<{ tone: 'info' | 'warning'; text: string } | null>(null);
let timer: ReturnType<typeof setTimeout> | undefined;

/** Says, for a while, what came of an action whose effect is not in this panel. */
export function report(tone: 'info' | 'warning', text: string): void {
  outcome.value = { tone, text };
  clearTimeout(timer);
  timer = setTimeout(() => (outcome.value = null), SHOWN_MS);
}

export async function reportingFailure(action: () => Promise<unknown>): Promise<void> {
  outcome.value = null;
  await action().catch((error: Error) => report('warning', error.message.replace(/^Error: /, '')));
}

function Outcome(): JSX.Element | null {
  return (
    outcome.value && (
      <Notice tone={outcome.value.tone} onDismiss={() => (outcome.value = null)}>
        {outcome.value.text}
      </Notice>
    )
  );
}

/** Beside the app, so that it shows over any tab. */
export function showOutcomes(): void {
  const container = document.createElement('div');
  container.className = 'outcome';
  render(<Outcome />, container);
  document.body.append(container);
}
