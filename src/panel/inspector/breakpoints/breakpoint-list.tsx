import './breakpoints.css';
import type { JSX } from 'preact';
import { tree } from '../../tree.ts';
import { IconButton } from '../../ui/button.tsx';
import { ElementLink } from '../../ui/element-label.tsx';
import { ICONS } from '../../ui/icon.tsx';
import { Checkbox } from '../../ui/inputs.tsx';
import { Section } from '../../ui/section.tsx';
import { Row } from '../rows.tsx';
import {
  breakpoints,
  describeBreakpoint,
  keyOf,
  type PanelBreakpoint,
  removeBreakpoint,
  setBreakpoint,
} from './breakpoints.ts';

function BreakpointRow({ breakpoint }: { breakpoint: PanelBreakpoint }): JSX.Element {
  const { tag, document, element, enabled } = breakpoint;
  const ref = element ? { document, element } : null;
  const what = describeBreakpoint(breakpoint);
  return (
    <Row wraps>
      <Checkbox label={`On ${what}`} checked={enabled} onChange={(on) => setBreakpoint(breakpoint, on)} />
      <span class="muted">{ref ? 'in this' : 'in every'}</span>
      <ElementLink element={ref} name={tag} idAttribute={tree.get(ref)?.idAttribute} />
      <IconButton
        icon={ICONS.close}
        label={`Remove the breakpoint on ${what}`}
        onClick={() => removeBreakpoint(breakpoint)}
      />
    </Row>
  );
}

/** All of them, below the tree. With none it takes no room. */
export function BreakpointList(): JSX.Element | null {
  const all = breakpoints.value;
  if (!all.length) return null;
  return (
    <div class="breakpoint-list">
      <Section id="elements.breakpoints" title="Breakpoints" summary={all.length}>
        {all.map((breakpoint) => (
          <BreakpointRow key={keyOf(breakpoint)} breakpoint={breakpoint} />
        ))}
      </Section>
    </div>
  );
}
