import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Button } from './button.tsx';
import { EmptyState } from './empty-state.tsx';

/** Keeps a fault in one view from taking the panel with it. A new `key` starts afresh. */
export function ErrorBoundary({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, retry]: [unknown, () => void] = useErrorBoundary((caught) => console.error(caught));
  if (!error) return <>{children}</>;
  return (
    <EmptyState title="This view failed" action={<Button onClick={retry}>Try again</Button>}>
      {error instanceof Error ? error.message : 'The cause is unknown.'}
    </EmptyState>
  );
}
