import type { ComponentChildren, JSX } from 'preact';

/** A row of controls, each a tab stop, that wraps when narrow. */
export function Toolbar({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="toolbar" role="group" aria-label={label}>
      {children}
    </div>
  );
}

export const ToolbarSeparator = (): JSX.Element => <span class="toolbar-separator" />;

/** Pushes what follows to the far end. */
export const ToolbarSpacer = (): JSX.Element => <span class="toolbar-spacer" />;

/** A count or other quiet text. */
export const ToolbarText = ({ children }: { children: ComponentChildren }): JSX.Element => (
  <span class="toolbar-text">{children}</span>
);
