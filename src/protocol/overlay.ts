// What the agent, which knows the page's nodes, and the overlay, which draws and takes input, say on their channel.

/** Left, top, width and height in the viewport. */
export type Box = [x: number, y: number, width: number, height: number];

export interface Outline {
  boxes: Box[];
  label: string;
  /** Its size, or why it has none. */
  detail: string;
}

export const ToOverlay = {
  /** An `Outline` as JSON; `null` takes it away. */
  outline: 'outline',
} as const;

export const FromOverlay = {
  /** Sent before each frame while something is drawn: say where it is now. */
  measure: 'measure',
} as const;
