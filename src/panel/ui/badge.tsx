import type { ComponentChildren, JSX } from 'preact';
import { classes } from './classes.ts';

export type Tone = 'info' | 'warning' | 'error';

/** A small pill; grey without a tone. */
export function Badge({
  tone,
  tooltip,
  children,
}: {
  tone?: Tone;
  tooltip?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <span class={classes('badge', tone)} data-tooltip={tooltip}>
      {children}
    </span>
  );
}
