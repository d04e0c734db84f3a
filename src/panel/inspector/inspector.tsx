import type { JSX } from 'preact';
import type { ElementRef } from '../../model/element-ref.ts';
import { ElementActions } from '../devtools/element-actions.tsx';
import { ElementHistory } from '../timeline/element-history.tsx';
import { Toolbar } from '../ui/toolbar.tsx';

/** The pane beside the tree, which is a flex column. It is mounted afresh for each element. */
export function Inspector({ element }: { element: ElementRef }): JSX.Element {
  return (
    <>
      <Toolbar label="Selected element">
        <ElementActions element={element} />
      </Toolbar>
      <div class="scroll">
        <ElementHistory element={element} />
      </div>
    </>
  );
}
