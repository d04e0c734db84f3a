import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface FileChooserProps {
  class?: string;
  onChoose: (file: File) => void;
  /** The control that opens the browser's dialog. */
  children: (open: () => void) => JSX.Element;
}

/** Lets the user choose a JSON file, which may be gzipped. */
export function FileChooser({ onChoose, children, ...props }: FileChooserProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = (): void => {
    const file = input.current!.files?.[0];
    if (file) onChoose(file);
    // Otherwise choosing the same file again would be no change.
    input.current!.value = '';
  };
  return (
    <>
      {children(() => input.current!.click())}
      <input ref={input} class={props.class} type="file" accept=".json,.gz" hidden onChange={take} />
    </>
  );
}
