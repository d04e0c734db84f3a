import type { JSX } from 'preact';
import type { SourceLocation } from '../../protocol/stack.ts';
import { Button } from '../ui/button.tsx';
import { report } from './outcome.tsx';

function open({ url, line, column }: SourceLocation): void {
  // DevTools counts from 0, and passes the callback a status that the typings leave out.
  chrome.devtools.panels.openResource(
    url,
    Math.max(line - 1, 0),
    Math.max(column - 1, 0),
    (status?: { isError?: boolean }) => {
      if (status?.isError) report('warning', `The page has not loaded ${url}.`);
    },
  );
}

export function SourceLink({ location }: { location: SourceLocation }): JSX.Element {
  const { url, line, column } = location;
  const file = url.split(/[?#]/, 1)[0]!.split('/').at(-1) || '(index)';
  const place = `${url}:${line}:${column}`;
  if (!('openResource' in chrome.devtools.panels)) {
    return <span data-tooltip={`${place} (Firefox does not let extensions open it)`}>{`${file}:${line}`}</span>;
  }
  return (
    <Button variant="link" tooltip={place} onClick={() => open(location)}>
      {`${file}:${line}`}
    </Button>
  );
}
