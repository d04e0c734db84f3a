import type { ComponentChildren, JSX } from 'preact';

interface EmptyStateProps {
  title: string;
  /** The button that leads out of this state. */
  action?: ComponentChildren;
  children?: ComponentChildren;
}

/** Fills a pane that has nothing to show, and says why. */
export function EmptyState({ title, action, children }: EmptyStateProps): JSX.Element {
  return (
    <div class="empty-state">
      <h2>{title}</h2>
      {children && <div class="empty-state-text">{children}</div>}
      {action}
    </div>
  );
}
