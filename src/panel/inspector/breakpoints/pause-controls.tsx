import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { BREAKPOINT_KINDS, type BreakpointKind } from '../../../protocol/breakpoints.ts';
import { IconButton } from '../../ui/button.tsx';
import { Select } from '../../ui/inputs.tsx';
import { Section } from '../../ui/section.tsx';
import { useInspected } from '../inspected.ts';
import { act } from '../polling.ts';
import { Field, SmallForm } from '../small-form.tsx';
import { describeBreakpoint, findBreakpoint, removeBreakpoint, setBreakpoint } from './breakpoints.ts';

const PAUSE = 'M6 4v8M10 4v8';

const TITLES: Record<BreakpointKind, string> = {
  property: 'Property write',
  attribute: 'Attribute change',
  render: 'Render',
  dispatch: 'Dispatch',
  disconnected: 'Disconnection',
};
const KINDS = BREAKPOINT_KINDS.map((value) => ({ value, label: TITLES[value] }));

/** In a row: a breakpoint for this element. */
export function PauseButton({ kind, name }: { kind: BreakpointKind; name: string }): JSX.Element {
  const { element, tag } = useInspected();
  const key = { kind, name, tag, ...element };
  const isSet = !!findBreakpoint(key)?.enabled;
  return (
    <IconButton
      class={isSet ? 'pause-button' : 'pause-button on-hover'}
      icon={PAUSE}
      label={`Pause on ${describeBreakpoint(key)}`}
      pressed={isSet}
      onClick={() => (isSet ? removeBreakpoint(key) : setBreakpoint(key))}
    />
  );
}

function PauseForm({ hasLibrary }: { hasLibrary: boolean }): JSX.Element {
  const { element, tag } = useInspected();
  const [kind, setKind] = useState<BreakpointKind>('property');
  const [scope, setScope] = useState<'element' | 'tag'>('element');
  const hasName = kind !== 'render' && kind !== 'disconnected';
  const add = async (field: (name: string) => string): Promise<void> => {
    const typed = hasName ? field('name').trim() : '';
    const name = kind === 'attribute' ? typed.toLowerCase() : typed;
    if (kind === 'render' && !hasLibrary)
      throw new Error('Renders are seen only for the libraries that have an adapter.');
    if (kind === 'property' && name) {
      const { members } = await act(element, 'listMembers', {
        path: [name.startsWith('_') ? 'underscored' : 'properties'],
        from: null,
      });
      const member = members.find((each) => each.name === name);
      if (member?.unrecorded)
        throw new Error(`Writes to ${name} cannot be seen: it has no setter that can be watched.`);
      if (members.length && !member) throw new Error(`Its class has no property named ${name}.`);
    }
    setBreakpoint({ kind, name, tag, ...(scope === 'tag' ? { document: 0, element: 0 } : element) });
  };
  const scopes = [
    { value: 'element', label: 'This element' },
    { value: 'tag', label: `Every <${tag}>` },
  ] as const;
  return (
    <SmallForm label="New breakpoint" submit="Add" onSubmit={add}>
      <Select label="Pause on" value={kind} options={KINDS} onChange={setKind} />
      {hasName && (
        <Field name="name" label="Name to pause on" placeholder={kind === 'dispatch' ? 'any type' : 'any name'} />
      )}
      <Select label="Pause for" value={scope} options={scopes} onChange={setScope} />
    </SmallForm>
  );
}

export const PauseSection = (props: { hasLibrary: boolean }): JSX.Element => (
  <Section id="inspector.pause" title="Pause in the debugger">
    <PauseForm {...props} />
  </Section>
);
