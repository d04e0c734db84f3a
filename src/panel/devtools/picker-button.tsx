import type { JSX } from 'preact';

export function PickerButton(): JSX.Element | null {
  return null;
}
