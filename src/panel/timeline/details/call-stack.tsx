import type { JSX } from 'preact';
import { parseStack } from '../../../protocol/stack.ts';
import { SourceLink } from '../../devtools/source-link.tsx';
import { importedTrace } from '../../state.ts';
import { Button } from '../../ui/button.tsx';
import { recordsStacks } from '../recording-options.ts';

function NoStack(): JSX.Element {
  if (importedTrace.value || recordsStacks.value) return <p class="muted">None was recorded for this event.</p>;
  return (
    <p class="muted">
      <Button variant="link" onClick={() => (recordsStacks.value = true)}>
        Record call stacks
      </Button>{' '}
      and repeat the action, to see which code does this.
    </p>
  );
}

export function CallStack({ stack }: { stack: string }): JSX.Element {
  const frames = parseStack(stack);
  if (!frames.length) return <NoStack />;
  return (
    <ol class="event-lines">
      {frames.map((frame, index) => (
        <li key={index} class="stack-frame">
          <span class="mono ellipsis">{frame.functionName || '(anonymous)'}</span>
          <SourceLink location={frame} />
        </li>
      ))}
    </ol>
  );
}
