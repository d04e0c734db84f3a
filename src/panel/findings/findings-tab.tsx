import type { JSX } from 'preact';
import { EmptyState } from '../ui/empty-state.tsx';

export function FindingsTab(): JSX.Element {
  return <EmptyState title="Findings" />;
}
