import { answer } from '../ground/calls.ts';
import { placedRecords } from '../tree/mirror.ts';
import { answerDevtoolsCalls } from './devtools.ts';
import { labelOf } from './elements.ts';
import { flashUpdates } from './flashes.ts';
import { followHighlight, highlightNodes } from './highlight.ts';
import { servePicker } from './picker.ts';
import { serveRegions } from './regions.ts';
import { serveVariable } from './variable.ts';

export function startPointing(): void {
  followHighlight();
  servePicker();
  flashUpdates();
  serveRegions();
  serveVariable();
  answerDevtoolsCalls();
  answer('highlight', ({ element: id }) => {
    const element = placedRecords.get(id ?? 0)?.element;
    highlightNodes(element ? [element] : [], element && labelOf(element));
    return null;
  });
}
