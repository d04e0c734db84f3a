import { isPickerKey, type PickerKey } from '../../protocol/overlay.ts';

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Keeps the rest of a key press from the page. It outlasts the picker, which this key may end. */
function swallowUntilReleased(view: Window, key: string): void {
  const listening = new AbortController();
  const onKey = (event: KeyboardEvent): void => {
    if (!event.isTrusted || event.key !== key) return;
    const isNewPress = event.type === 'keydown' && !event.repeat;
    if (!isNewPress) swallow(event);
    if (isNewPress || event.type === 'keyup') listening.abort();
  };
  const options = { capture: true, signal: listening.signal };
  view.addEventListener('keydown', onKey, options);
  view.addEventListener('keyup', onKey, options);
  view.addEventListener('blur', () => listening.abort(), { signal: listening.signal });
}

/** The key, if it is the picker's; the page then does not get it. */
export function takeKey(event: KeyboardEvent): PickerKey | undefined {
  const { key } = event;
  if (!isPickerKey(key)) return undefined;
  swallow(event);
  if (!event.repeat) swallowUntilReleased(event.currentTarget as Window, key);
  return key;
}
