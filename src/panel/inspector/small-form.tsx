import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Problem } from './rows.tsx';

interface SmallFormProps {
  label: string;
  submit: string;
  /** What it throws shows under the form, which keeps its content. */
  onSubmit: (field: (name: string) => string) => Promise<unknown>;
  /** For a form that the user has just opened: it takes the focus, and Escape closes it. */
  onCancel?: () => void;
  children: ComponentChildren;
}

export function SmallForm({ label, submit, onSubmit, onCancel, children }: SmallFormProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [problem, setProblem] = useState<string>();
  const [busy, setBusy] = useState(false);
  useLayoutEffect(() => {
    if (!onCancel) return undefined;
    const opener = document.activeElement as HTMLElement | null;
    const opened = form.current!;
    opened.querySelector('input')?.focus();
    return () => {
      if (opened.contains(document.activeElement)) opener?.focus();
    };
  }, []);

  const run = async (): Promise<void> => {
    const data = new FormData(form.current!);
    setBusy(true);
    setProblem(undefined);
    try {
      await onSubmit((name) => (data.get(name) as string | null) ?? '');
    } catch (error) {
      setProblem((error as Error).message);
    }
    setBusy(false);
  };
  const handleSubmit = (event: Event): void => {
    event.preventDefault();
    if (!busy) void run();
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !onCancel) return;
    // DevTools would open its console drawer.
    event.stopPropagation();
    event.preventDefault();
    onCancel();
  };
  return (
    <form
      ref={form}
      class="inspector-form"
      aria-label={label}
      aria-busy={busy}
      onSubmit={handleSubmit}
      onKeyDown={handleKey}
    >
      {children}
      <button type="submit" class="button">
        {submit}
      </button>
      <Problem text={problem} />
    </form>
  );
}

interface FieldProps {
  name: string;
  label: string;
  placeholder?: string | undefined;
}

export const Field = ({ name, label, placeholder = label }: FieldProps): JSX.Element => (
  <input
    class="input mono"
    name={name}
    aria-label={label}
    placeholder={placeholder}
    spellcheck={false}
    autocomplete="off"
  />
);
