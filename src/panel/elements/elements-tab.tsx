import type { JSX } from 'preact';
import { PickerButton } from '../devtools/picker-button.tsx';
import { Inspector } from '../inspector/inspector.tsx';
import { selectedElement } from '../selection.ts';
import { pageObstacle } from '../session-status.tsx';
import { SplitPane } from '../ui/split-pane.tsx';
import { Toolbar } from '../ui/toolbar.tsx';

export function ElementsTab(): JSX.Element {
  const element = selectedElement.value;
  return (
    pageObstacle() ?? (
      <SplitPane
        id="elements"
        label="Resize the inspector"
        first={
          <Toolbar label="Tree">
            <PickerButton />
          </Toolbar>
        }
        second={element && <Inspector element={element} />}
      />
    )
  );
}
