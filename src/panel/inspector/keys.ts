const CONTROLS = 'button, input, select, [tabindex="0"]';

/** These keep the arrow keys, and Ctrl+Z, for themselves. */
const OWNS_KEYS = 'textarea, select, pre, input:not([type=checkbox])';

/** The up and down arrows go from row to row, which is quicker than Tab. Ctrl+Z (Cmd+Z) undoes. */
export function handleKeys(event: KeyboardEvent, undo: () => void): void {
  const target = event.target as HTMLElement;
  if (target.matches(OWNS_KEYS)) return;
  if (event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey) {
    event.preventDefault();
    event.stopPropagation();
    return undo();
  }
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!step) return;
  const rows = [...(event.currentTarget as HTMLElement).querySelectorAll('.inspector-row, .section-header')];
  const stops = rows.filter((row) => row.querySelector(CONTROLS));
  const index = stops.findIndex((row) => row.contains(target));
  if (index < 0) return;
  event.preventDefault();
  stops[index + step]?.querySelector<HTMLElement>(CONTROLS)?.focus();
}
