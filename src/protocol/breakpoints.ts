export const BREAKPOINT_KINDS = ['property', 'attribute', 'render', 'dispatch', 'disconnected'] as const;
export type BreakpointKind = (typeof BREAKPOINT_KINDS)[number];

/** An event at which the page pauses in the debugger. */
export interface Breakpoint {
  kind: BreakpointKind;
  /** The property, the attribute or the event's type; empty for any. */
  name: string;
  tag: string;
  /** One element's id; 0 for every element of the tag. */
  element: number;
}
