import { answer } from '../agent/commands.ts';
import { placedRecords } from '../tree/mirror.ts';
import { answerDevtoolsCalls } from './devtools.ts';
import { labelOf } from './elements.ts';
import { followHighlight, highlightNodes } from './highlight.ts';

export function startPointing(): void {
  followHighlight();
  answerDevtoolsCalls();
  answer('highlight', ({ element: id }) => {
    const element = placedRecords.get(id ?? 0)?.element;
    highlightNodes(element ? [element] : [], element && labelOf(element));
    return null;
  });
}
