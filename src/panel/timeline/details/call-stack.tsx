import type { JSX } from 'preact';
import { parseStack, type StackFrame } from '../../../protocol/stack.ts';
import { SourceLink } from '../../devtools/source-link.tsx';
import { importedTrace } from '../../state.ts';
import { Button } from '../../ui/button.tsx';
import { recordsStacks } from '../recording-options.ts';

const canRecordStacks = (): boolean => !importedTrace.value && !recordsStacks.value;

function OfferStacks(): JSX.Element {
  return (
    <span class="muted">
      <Button variant="link" onClick={() => (recordsStacks.value = true)}>
        Record call stacks
      </Button>{' '}
      and repeat the action, to see which code does this.
    </span>
  );
}

function Frame({ frame }: { frame: StackFrame }): JSX.Element {
  return (
    <>
      <span class="mono ellipsis">{frame.functionName || '(anonymous)'}</span>
      <SourceLink location={frame} />
    </>
  );
}

/** The innermost frame, or the way to get one: in a narrow panel the whole stack is out of sight. */
export function callerOf(stack: string): JSX.Element | null {
  const [frame] = parseStack(stack);
  if (frame)
    return (
      <span class="event-element">
        <Frame frame={frame} />
      </span>
    );
  return canRecordStacks() ? <OfferStacks /> : null;
}

export function CallStack({ stack }: { stack: string }): JSX.Element {
  const frames = parseStack(stack);
  if (!frames.length)
    return <p class="muted">{canRecordStacks() ? <OfferStacks /> : 'None was recorded for this event.'}</p>;
  return (
    <ol class="event-lines">
      {frames.map((frame, index) => (
        <li key={index} class="stack-frame">
          <Frame frame={frame} />
        </li>
      ))}
    </ol>
  );
}
