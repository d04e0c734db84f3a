import type { JSX } from 'preact';
import { EmptyState } from '../ui/empty-state.tsx';

export function ProfileTab(): JSX.Element {
  return <EmptyState title="Profile" />;
}
