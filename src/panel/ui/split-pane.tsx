import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import * as v from 'valibot';
import { saved } from '../settings.ts';
import { classes } from './classes.ts';
import { useSize } from './use-size.ts';

const STACK_BELOW_PX = 640;
const LEAST = 10;
const MOST = 90;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -2,
  ArrowUp: -2,
  ArrowRight: 2,
  ArrowDown: 2,
  Home: -100,
  End: 100,
};
const percentSchema = v.pipe(v.number(), v.minValue(LEAST), v.maxValue(MOST));

const clamp = (percent: number): number => Math.min(MOST, Math.max(LEAST, percent));

interface SplitPaneProps {
  /** The sizes are remembered under this name. */
  id: string;
  /** The divider's accessible name, such as "Resize the inspector". */
  label: string;
  /** The first pane's share, in percent. */
  initial?: number;
  /** One above the other at any width. Otherwise they stack only when narrow. */
  stacked?: boolean;
  first: ComponentChildren;
  /** Without it, the first pane takes all the room. */
  second?: ComponentChildren;
}

/** Two panes, each a flex column, with a divider that moves by pointer and by arrow keys. */
export function SplitPane({ id, label, initial = 55, first, second, ...props }: SplitPaneProps): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const { width } = useSize(container);
  const stacked = props.stacked || (width || innerWidth) < STACK_BELOW_PX;
  const kept = saved(`split.${id}.${stacked ? 'height' : 'width'}`, percentSchema, initial);
  // Each change of a setting is a write to the disk, so a drag is saved only as it ends.
  const dragged = useSignal<number | undefined>(undefined);
  const percent = dragged.value ?? kept.value;

  const drag = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const box = container.current!.getBoundingClientRect();
    const part = stacked ? (event.clientY - box.top) / box.height : (event.clientX - box.left) / box.width;
    dragged.value = clamp(100 * part);
  };
  const release = (): void => {
    kept.value = dragged.value ?? kept.value;
    dragged.value = undefined;
  };
  const grab = (event: TargetedPointerEvent<HTMLElement>): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
  };
  const step = (event: KeyboardEvent): void => {
    const change = KEY_STEPS[event.key];
    if (!change) return;
    event.preventDefault();
    // A divider that went away during a drag got no release.
    release();
    kept.value = clamp(kept.value + change);
  };

  return (
    <div ref={container} class={classes('split', stacked && 'stacked')}>
      <div class="column" style={{ flexGrow: percent }}>
        {first}
      </div>
      {second && (
        <>
          <div
            class="split-handle"
            role="separator"
            tabIndex={0}
            aria-label={label}
            aria-orientation={stacked ? 'horizontal' : 'vertical'}
            aria-valuemin={LEAST}
            aria-valuemax={MOST}
            aria-valuenow={Math.round(percent)}
            onPointerDown={grab}
            onPointerMove={drag}
            onLostPointerCapture={release}
            onKeyDown={step}
          />
          <div class="column" style={{ flexGrow: 100 - percent }}>
            {second}
          </div>
        </>
      )}
    </div>
  );
}
