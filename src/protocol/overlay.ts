// What the agent, which knows the page's nodes, and the overlay, which draws and takes input, say on their channel.

/** Left, top, width and height in the viewport. */
export type Box = [x: number, y: number, width: number, height: number];

export interface Outline {
  boxes: Box[];
  label: string;
  /** Its size, or why it has none. */
  detail: string;
}

/** An element that has just changed. */
export interface Flash {
  box: Box;
  /** Falls from 1 to 0 as the change ages. */
  strength: number;
  /** From 0 for a single change to 1 for many in a row. */
  heat: number;
}

/** One of the slots and parts that are drawn together. */
export interface Region {
  kind: 'slot' | 'part';
  label: string;
  box: Box;
}

/** A step down from an element: the index of a child element, or this for its shadow root. */
export const INTO_SHADOW = -1;

export const MOST_REGIONS = 100;
export const MOST_OUTLINED_NODES = 500;
export const MOST_FLASHES = 200;

export const PICKER_KEYS = ['Escape', 'Enter', 'ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight'] as const;
export type PickerKey = (typeof PICKER_KEYS)[number];
export const isPickerKey = (key: string): key is PickerKey => PICKER_KEYS.includes(key as PickerKey);

export const ToOverlay = {
  /** An `Outline` as JSON; `null` takes it away. */
  outline: 'outline',
  /** All `Flash`es as JSON. */
  flashes: 'flashes',
  /** All `Region`s as JSON. */
  regions: 'regions',
  /** `on` or empty. */
  picking: 'picking',
  /** Answer with `contextTarget`, if the user has opened a context menu. */
  askContextTarget: 'ask-context-target',
} as const;

export const FromOverlay = {
  /** Sent before each frame while something is drawn: say where it is now. */
  measure: 'measure',
  /** Precedes `pointed`: the steps from that element down to the innermost one under the pointer, as JSON. */
  descent: 'descent',
  /** The element under the picker's pointer. */
  pointed: 'pointed',
  /** The pointer has left this document. */
  left: 'pointer-left',
  clicked: 'clicked',
  /** A `PickerKey`. */
  key: 'picker-key',
  /** The element that the last context menu was opened on. */
  contextTarget: 'context-target',
} as const;
