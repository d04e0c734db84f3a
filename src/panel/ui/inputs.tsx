import type { JSX } from 'preact';
import { Icon, ICONS } from './icon.tsx';

interface CheckboxProps {
  label: string;
  tooltip?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Checkbox({ label, tooltip, checked, onChange }: CheckboxProps): JSX.Element {
  return (
    <label class="checkbox" data-tooltip={tooltip}>
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface SelectProps<Value extends string> {
  /** The accessible name. */
  label: string;
  tooltip?: string;
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange: (value: Value) => void;
}

export function Select<Value extends string>({
  label,
  tooltip,
  value,
  options,
  onChange,
}: SelectProps<Value>): JSX.Element {
  return (
    <select
      class="select"
      aria-label={label}
      data-tooltip={tooltip}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value as Value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

interface SearchBoxProps {
  /** The accessible name, and the placeholder unless that is given. */
  label: string;
  placeholder?: string;
  tooltip?: string;
  value: string;
  onInput: (value: string) => void;
  onKeyDown?: (event: KeyboardEvent) => void;
}

/** Escape clears it, and Ctrl+F (Cmd+F) goes to the first one in the tab. */
export function SearchBox({ label, placeholder, tooltip, value, onInput, onKeyDown }: SearchBoxProps): JSX.Element {
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !value) return onKeyDown?.(event);
    // DevTools would open its console drawer.
    event.stopPropagation();
    event.preventDefault();
    onInput('');
  };
  return (
    <label class="search-box" data-tooltip={tooltip}>
      <Icon path={ICONS.search} />
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder ?? label}
        spellcheck={false}
        autocomplete="off"
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={handleKey}
      />
    </label>
  );
}
