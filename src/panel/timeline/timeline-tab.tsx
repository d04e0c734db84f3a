import type { JSX } from 'preact';
import { EmptyState } from '../ui/empty-state.tsx';

export function TimelineTab(): JSX.Element {
  return <EmptyState title="Timeline" />;
}
