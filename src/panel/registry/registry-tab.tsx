import type { JSX } from 'preact';
import { EmptyState } from '../ui/empty-state.tsx';

export function RegistryTab(): JSX.Element {
  return <EmptyState title="Registry" />;
}
