import type { JSX } from 'preact';
import type { SourceLocation } from '../../protocol/stack.ts';

export function SourceLink({ location }: { location: SourceLocation }): JSX.Element {
  return <span>{`${location.url.split('/').at(-1)}:${location.line}`}</span>;
}
